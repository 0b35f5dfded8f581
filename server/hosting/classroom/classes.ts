import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { newJoinCode } from '../../../shared/classroom/join-code.ts';
import { READY_LESSON, type Lesson } from '../../../shared/classroom/lesson.ts';
import type { CreatedClass, Enrolment } from '../../../shared/protocol/class-events.ts';
import type { Payload, Replies } from '../../../shared/protocol/events.ts';
import { STOPPING } from '../common/failures.ts';
import { hashToken, isId, newId, newToken, unguessable } from '../common/tokens.ts';
import { UNKNOWN_CLASS } from '../store/class-store.ts';
import type { Stage } from '../store/saved-class.ts';
import type { ClassBroadcaster, ClassConnection } from './broadcaster.ts';
import { markEnded, NO_MARK } from './marking.ts';
import { BANNED, NOT_ENROLLED, NOT_TEACHER } from './refusals.ts';
import { resultsCsv } from './results.ts';
import { ClassScheduler } from './scheduler.ts';
import { change, type ClassServices } from './services.ts';
import { enrol, predict, replacePartner, reseat } from './students.ts';
import { act, checkLesson } from './teacher-actions.ts';
import { countIfAllVoted, vote } from './voting.ts';

type Reply<E extends keyof Replies> = Promise<Result<Replies[E]>>;

export const UNKNOWN_CODE = fail(
  'unknown-class',
  'No class has that code. Check it and try again.',
);

const LOBBY: Stage = {
  phase: 'lobby',
  run: 0,
  round: null,
  locked: false,
  hints: false,
  clock: null,
  featured: null,
};

/**
 * Handles requests about classes, and checks who may do what. It does not depend on HTTP or
 * sockets.
 */
export class Classes {
  private readonly scheduler: ClassScheduler;
  private closed = false;

  constructor(
    private readonly services: ClassServices,
    private readonly broadcaster: ClassBroadcaster,
  ) {
    this.scheduler = new ClassScheduler(services);
  }

  async create(lesson: Lesson = READY_LESSON): Promise<Result<CreatedClass>> {
    if (this.closed) return STOPPING;
    const checked = checkLesson(lesson);
    if (!checked.ok) return checked;
    const [id, code, token] = [newId(), newJoinCode(unguessable), newToken()];
    const fresh = { id, code, tokenHash: hashToken(token), stage: LOBBY };
    const saved = await this.services.store.create(fresh, lesson);
    return saved ? ok({ id, code, token }) : this.create(lesson);
  }

  async enrol(code: string, name = '', token = newToken()): Promise<Result<Enrolment>> {
    if (this.closed) return STOPPING;
    const id = await this.services.store.withCode(code);
    if (!id) return UNKNOWN_CODE;
    const student = await change(this.services, id, (transaction) =>
      enrol(transaction, hashToken(token), name),
    );
    if (!student.ok) return student;
    return ok({ class: id, student: student.value.id, name: student.value.name, token });
  }

  /** The rounds that have ended, as CSV. */
  async results(id: string, token: string): Promise<Result<string>> {
    const caller = await this.identify(id, hashToken(token));
    if (!caller.ok && caller !== NOT_ENROLLED && caller !== BANNED) return caller;
    if (!caller.ok || caller.value) return NOT_TEACHER;
    await this.scheduler.mark(id);
    // Background marking only logs its errors. Marking again here throws them, so that no round is
    // silently left out.
    await markEnded(this.services, id);
    return this.services.store.read(id, async (transaction) => {
      const marks = (await transaction.rounds()).flatMap((ended) => ended.marks ?? []);
      const rows = (await transaction.students()).map(({ id: student, name }) => ({
        name,
        rounds: marks.map(({ debrief: { run, round, verdict }, students }) => ({
          ...{ run, round, verdict },
          ...(students[student] ?? NO_MARK),
        })),
      }));
      return ok(resultsCsv(rows));
    });
  }

  async join(
    connection: ClassConnection,
    { class: id, token }: Payload<'class-join'>,
  ): Reply<'class-join'> {
    const tokenHash = hashToken(token);
    const caller = await this.identify(id, tokenHash);
    if (!caller.ok) return caller;
    const student = caller.value;
    if (student?.unseated)
      await change(this.services, id, (transaction) => reseat(transaction, student.id));
    const view = await this.broadcaster.add(id, connection, {
      student: student?.id ?? null,
      tokenHash,
    });
    return view.ok ? ok({ view: view.value }) : view;
  }

  async leave(connection: ClassConnection, id: string): Reply<'class-leave'> {
    const student = this.broadcaster.identity(id, connection)?.student;
    this.broadcaster.remove(id, connection);
    // The vote may be waiting only for this student. The count is delayed in case they are
    // reloading.
    if (student) this.countSoon(id);
    return ok({});
  }

  async act(
    connection: ClassConnection,
    { class: id, action }: Payload<'class-act'>,
  ): Reply<'class-act'> {
    if (this.closed) return STOPPING;
    if (this.broadcaster.identity(id, connection)?.student !== null) return NOT_TEACHER;
    const done = await act(this.services, id, action);
    if (!done.ok) return done;
    if (action.type === 'start' || action.type === 'end') void this.scheduler.mark(id);
    if (action.type === 'remove' || (action.type === 'set' && action.paused === false)) {
      this.countSoon(id);
    }
    return ok({});
  }

  predict(connection: ClassConnection, answer: Payload<'class-predict'>): Reply<'class-predict'> {
    return this.asStudent(connection, answer.class, (student) =>
      change(this.services, answer.class, (transaction) => predict(transaction, student, answer)),
    );
  }

  vote(connection: ClassConnection, ballot: Payload<'class-vote'>): Reply<'class-vote'> {
    return this.asStudent(connection, ballot.class, async (student) => {
      const cast = await change(this.services, ballot.class, (transaction) =>
        vote(transaction, student, ballot),
      );
      if (cast.ok) await countIfAllVoted(this.services, ballot.class);
      return cast;
    });
  }

  substitute(
    connection: ClassConnection,
    asked: Payload<'class-substitute'>,
  ): Reply<'class-substitute'> {
    const { class: id, game } = asked;
    return this.asStudent(connection, id, (student) =>
      change(this.services, id, (transaction) =>
        replacePartner(transaction, student, game, this.services.subscribers.present(id)),
      ),
    );
  }

  /**
   * Resumes the clocks, return games and marking that were under way when the server last stopped.
   */
  resume(): Promise<void> {
    return this.scheduler.start();
  }

  /** Deletes idle classes, and resumes any marking that another node left unfinished. */
  sweep(): Promise<void> {
    return this.scheduler.sweep();
  }

  /** Call when a voter has disconnected. After `graceMs`, the vote no longer waits for them. */
  countSoon(id: string): void {
    const work = (): Promise<void> => countIfAllVoted(this.services, id);
    const count = (): void => void this.scheduler.run(`counting votes in the class ${id}`, work);
    setTimeout(count, this.services.graceMs).unref();
  }

  close(): void {
    this.closed = true;
    this.scheduler.stop();
    this.broadcaster.close();
  }

  /** The student whose token it is, or null for the teacher. */
  private async identify(
    id: string,
    tokenHash: string,
  ): Promise<Result<{ id: string; unseated: boolean } | null>> {
    if (this.closed) return STOPPING;
    if (!isId(id)) return UNKNOWN_CLASS;
    return this.services.store.read(id, async (transaction) => {
      if (tokenHash === transaction.saved.tokenHash) return ok(null);
      const student = await transaction.holderOf(tokenHash);
      if (!student) return (await transaction.bans()).includes(tokenHash) ? BANNED : NOT_ENROLLED;
      const { phase, round } = transaction.saved.stage;
      const unseated = !student.game && phase === 'playing' && round?.format !== 'vote';
      return ok({ id: student.id, unseated });
    });
  }

  private async asStudent<T>(
    connection: ClassConnection,
    id: string,
    work: (student: string) => Promise<Result<T>>,
  ): Promise<Result<T>> {
    if (this.closed) return STOPPING;
    const student = this.broadcaster.identity(id, connection)?.student;
    return student ? work(student) : NOT_ENROLLED;
  }
}
