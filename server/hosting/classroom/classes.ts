import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { Gradebook } from '../../../shared/classroom/gradebook.ts';
import type { HomeworkView } from '../../../shared/classroom/homework.ts';
import { newJoinCode } from '../../../shared/classroom/join-code.ts';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import { READY_LESSON } from '../../../shared/classroom/ready-lessons.ts';
import type {
  CreatedClass,
  Enrolment,
  EnrolmentRequest,
} from '../../../shared/protocol/class-events.ts';
import type { Payload } from '../../../shared/protocol/events.ts';
import { STOPPING } from '../common/failures.ts';
import { hashToken, isId, newId, newToken, unguessable } from '../common/tokens.ts';
import type { Reply } from '../games/services.ts';
import { UNKNOWN_CLASS } from '../store/class-store.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Stage } from '../store/saved-class.ts';
import type { ClassBroadcaster, ClassConnection } from './broadcaster.ts';
import { gradebookOf } from './gradebook.ts';
import { dealExercise, homeworkView } from './homework.ts';
import { enrol } from './joining.ts';
import { holderOf, type Holder } from './keys.ts';
import { checkLesson } from './lessons.ts';
import { markEnded, savedMarks } from './marking.ts';
import { NOT_ENROLLED, NOT_TEACHER } from './refusals.ts';
import { resultsCsv, resultsOf } from './results.ts';
import { ClassScheduler } from './scheduler.ts';
import { change, type ClassServices } from './services.ts';
import { predict, replacePartner, reseat } from './students.ts';
import { act } from './teacher-actions.ts';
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

  async enrol(request: EnrolmentRequest): Promise<Result<Enrolment>> {
    if (this.closed) return STOPPING;
    const { code, token = newToken() } = request;
    const id = await this.services.store.withCode(code);
    if (!id) return UNKNOWN_CODE;
    const joined = await change(this.services, id, (tx) => enrol(tx, hashToken(token), request));
    return joined.ok ? ok({ class: id, ...joined.value, token }) : joined;
  }

  /** The live rounds that have ended, as CSV. */
  results(id: string, token: string): Promise<Result<string>> {
    return this.withMarks(id, token, () =>
      this.services.store.read(id, async (tx) => {
        const marks = await savedMarks(tx);
        const rows = (await tx.students()).map(({ id, name }) => ({
          name,
          rounds: resultsOf(marks, tx.saved.stage, id),
        }));
        return ok(resultsCsv(rows));
      }),
    );
  }

  gradebook(id: string, token: string): Promise<Result<Gradebook>> {
    return this.withMarks(id, token, () => gradebookOf(this.services, id));
  }

  /** A student's own homework. The teacher may see any student's, by naming them in `of`. */
  async homework(
    id: string,
    token: string,
    assignment: string,
    of = '',
  ): Promise<Result<HomeworkView>> {
    const holder = await this.identify(id, token);
    if (!holder.ok) return holder;
    const { role, student = of } = holder.value;
    return role === 'lectern' ? NOT_TEACHER : homeworkView(this.services, id, assignment, student);
  }

  async beginExercise(
    id: string,
    token: string,
    assignment: string,
    next: NonNullable<HomeworkView['next']>,
  ): Promise<Result<HomeworkView>> {
    const holder = await this.identify(id, token);
    if (!holder.ok) return holder;
    const { student } = holder.value;
    if (!student) return NOT_ENROLLED;
    const dealt = await dealExercise(this.services, id, assignment, student, next);
    return dealt.ok ? homeworkView(this.services, id, assignment, student) : dealt;
  }

  async join(
    connection: ClassConnection,
    { class: id, token }: Payload<'class-join'>,
  ): Reply<'class-join'> {
    const holder = await this.identify(id, token);
    if (!holder.ok) return holder;
    if (holder.value.student) await reseat(this.services, id, holder.value.student);
    const view = await this.broadcaster.add(id, connection, hashToken(token));
    if (!view.ok) return view;
    this.scheduler.opened(id);
    return ok({ view: view.value });
  }

  async leave(connection: ClassConnection, id: string): Reply<'class-leave'> {
    const student = this.broadcaster.holder(id, connection)?.student;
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
    if (this.broadcaster.holder(id, connection)?.role !== 'teacher') return NOT_TEACHER;
    const done = await act(this.services, id, action);
    if (!done.ok) return done;
    if (['start', 'end', 'lobby'].includes(action.type)) void this.scheduler.mark(id);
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

  private async identify(id: string, token: string): Promise<Result<Holder>> {
    if (this.closed) return STOPPING;
    if (!isId(id)) return UNKNOWN_CLASS;
    return this.services.store.read(id, (tx) => holderOf(tx, hashToken(token)));
  }

  /** Reads something for the teacher, once every round that has ended is marked. */
  private async withMarks<T>(
    id: string,
    token: string,
    read: () => Promise<Result<T>>,
  ): Promise<Result<T>> {
    const holder = await this.identify(id, token);
    if (!holder.ok && (holder === STOPPING || holder === UNKNOWN_CLASS)) return holder;
    if (!holder.ok || holder.value.role !== 'teacher') return NOT_TEACHER;
    await this.scheduler.mark(id);
    // Background marking only logs its errors. Marking again here throws them, so that no round is
    // silently left out.
    await markEnded(this.services, id);
    return read();
  }

  /** Changes a class on behalf of the student whose connection it is. */
  private async asStudent<T>(
    connection: ClassConnection,
    id: string,
    work: (tx: ClassWriter, student: string) => Promise<Result<T>>,
  ): Promise<Result<T>> {
    if (this.closed) return STOPPING;
    const student = this.broadcaster.holder(id, connection)?.student;
    return student ? change(this.services, id, (tx) => work(tx, student)) : NOT_ENROLLED;
  }
}
