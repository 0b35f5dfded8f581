import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { newJoinCode } from '../../../shared/classroom/join-code.ts';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import { READY_LESSON } from '../../../shared/classroom/ready-lessons.ts';
import type { CreatedClass, Enrolment } from '../../../shared/protocol/class-events.ts';
import type { Payload } from '../../../shared/protocol/events.ts';
import { STOPPING } from '../common/failures.ts';
import { hashToken, isId, newId, newToken, unguessable } from '../common/tokens.ts';
import type { Reply } from '../games/services.ts';
import { UNKNOWN_CLASS } from '../store/class-store.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Stage } from '../store/saved-class.ts';
import type { ClassBroadcaster, ClassConnection } from './broadcaster.ts';
import { markEnded } from './marking.ts';
import { BANNED, NOT_ENROLLED, NOT_TEACHER } from './refusals.ts';
import { resultsCsv, resultsOf } from './results.ts';
import { ClassScheduler } from './scheduler.ts';
import { change, type ClassServices } from './services.ts';
import { enrol, predict, replacePartner, reseat } from './students.ts';
import { act, checkLesson } from './teacher-actions.ts';
import { countIfAllVoted, vote } from './voting.ts';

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

/** Handles requests about classes and checks who may do what. It uses no HTTP or sockets. */
export class Classes {
  readonly scheduler: ClassScheduler;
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
    const student = await change(this.services, id, (tx) => enrol(tx, hashToken(token), name));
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
    return this.services.store.read(id, async (tx) => {
      const marks = (await tx.rounds()).flatMap((ended) => ended.marks ?? []);
      const students = await tx.students();
      const rows = students.map((it) => ({
        name: it.name,
        rounds: resultsOf(marks, tx.saved.stage, it.id),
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
    if (student?.unseated) await change(this.services, id, (tx) => reseat(tx, student.id));
    const identity = { student: student?.id ?? null, tokenHash };
    const view = await this.broadcaster.add(id, connection, identity);
    if (!view.ok) return view;
    // Rounds that an earlier version scored get their marks when the class is next opened.
    if (view.value.run > 0) void this.scheduler.completeMarks(id);
    return ok({ view: view.value });
  }

  async leave(connection: ClassConnection, id: string): Reply<'class-leave'> {
    const student = this.broadcaster.identity(id, connection)?.student;
    this.broadcaster.remove(id, connection);
    // The vote may be waiting only for this student, who is given time to reload.
    if (student) this.scheduler.countSoon(id);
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
      this.scheduler.countSoon(id);
    }
    return ok({});
  }

  predict(connection: ClassConnection, answer: Payload<'class-predict'>): Reply<'class-predict'> {
    return this.asStudent(connection, answer.class, (tx, student) => predict(tx, student, answer));
  }

  async vote(connection: ClassConnection, ballot: Payload<'class-vote'>): Reply<'class-vote'> {
    const id = ballot.class;
    const cast = await this.asStudent(connection, id, (tx, student) => vote(tx, student, ballot));
    if (cast.ok) await countIfAllVoted(this.services, id);
    return cast;
  }

  substitute(
    connection: ClassConnection,
    { class: id, game }: Payload<'class-substitute'>,
  ): Reply<'class-substitute'> {
    return this.asStudent(connection, id, (tx, student) =>
      replacePartner(tx, student, game, this.broadcaster.present(id)),
    );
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
    return this.services.store.read(id, async (tx) => {
      if (tokenHash === tx.saved.tokenHash) return ok(null);
      const student = await tx.holderOf(tokenHash);
      if (!student) return (await tx.bans()).includes(tokenHash) ? BANNED : NOT_ENROLLED;
      const { phase, round } = tx.saved.stage;
      const unseated = !student.game && phase === 'playing' && round?.format !== 'vote';
      return ok({ id: student.id, unseated });
    });
  }

  /** Changes a class on behalf of the student whose connection it is. */
  private async asStudent<T>(
    connection: ClassConnection,
    id: string,
    work: (tx: ClassWriter, student: string) => Promise<Result<T>>,
  ): Promise<Result<T>> {
    if (this.closed) return STOPPING;
    const student = this.broadcaster.identity(id, connection)?.student;
    return student ? change(this.services, id, (tx) => work(tx, student)) : NOT_ENROLLED;
  }
}
