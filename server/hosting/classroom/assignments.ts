// Turns a lesson into homework, and changes its terms.

import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { MOST_ASSIGNMENTS, type Exercise } from '../../../shared/classroom/homework.ts';
import type { Lesson } from '../../../shared/classroom/lesson.ts';
import { oneLine } from '../../../shared/classroom/names.ts';
import { sizeOf } from '../../../shared/constructions/catalogue.ts';
import { opponent } from '../../../shared/game/move.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import type { SolverPool } from '../solver/pool.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import { botFor, roundSettings } from './dealing.ts';
import { budgetOf, checkLesson } from './lessons.ts';
import { DONE, UNKNOWN_ASSIGNMENT } from './refusals.ts';
import { checkNotFarAhead, keepForYear } from './retention.ts';
import { change, type ClassServices } from './services.ts';

type Terms = Omit<Extract<Action, { type: 'change-assignment' }>, 'type'>;

/** Each game of homework stores and solves a matrix of its own, so the matrix must be small. */
const MOST_ENTRIES = 2000;

async function exercisesOf(solver: SolverPool, { rounds }: Lesson): Promise<Result<Exercise[]>> {
  const exercises: Exercise[] = [];
  for (const [index, round] of rounds.entries()) {
    const tooHard = fail(
      'cannot-mark',
      `Round ${index + 1} is too large for the solver to mark as homework.`,
    );
    const { k, n } = sizeOf(round.code);
    if (k * n > MOST_ENTRIES) return tooHard;
    const settings = { ...roundSettings(round), budget: await budgetOf(solver, round) };
    const { intro, question } = round;
    for (const side of round.format === 'pairs'
      ? [round.side, opponent(round.side)]
      : [round.side]) {
      const { marked } = await solver.run('openExercise', { settings, side, seed: 0 });
      if (marked === null) return tooHard;
      const bot = botFor(round, opponent(side)).name;
      exercises.push({ ...settings, side, opponent: bot, marked, intro, question });
    }
  }
  if (exercises.some(({ marked }) => marked)) return ok(exercises);
  return fail('cannot-mark', 'No choice in this lesson can be wrong, so it would give no mark.');
}

async function save(
  tx: ClassWriter,
  { assignment: id, due, attempts, ...terms }: Terms,
  exercises: readonly Exercise[],
): Promise<Result<null>> {
  const title = oneLine(terms.title);
  if (!title) return fail('bad-message', 'Homework needs a title.');
  const checked = checkNotFarAhead(due, 'A due date');
  if (!checked.ok) return checked;
  await tx.setAssignment({ id, title, due, attempts, exercises });
  await keepForYear(tx, Math.max(due, Date.now()));
  return DONE;
}

export async function assign(
  services: ClassServices,
  id: string,
  { lesson, ...terms }: Terms & { lesson: Lesson },
): Promise<Result<null>> {
  if (terms.due <= Date.now()) return fail('bad-date', 'That due date has passed.');
  const checked = checkLesson(lesson);
  const exercises = checked.ok ? await exercisesOf(services.solver, lesson) : checked;
  if (!exercises.ok) return exercises;
  return change(services, id, async (tx) => {
    const others = await tx.assignments();
    if (others.some((other) => other.id === terms.assignment)) return DONE;
    if (others.length >= MOST_ASSIGNMENTS)
      return fail('too-many', `A class holds at most ${MOST_ASSIGNMENTS} assignments.`);
    return save(tx, terms, exercises.value);
  });
}

/** A due date in the past closes the homework at once, and a later one opens it again. */
export async function changeAssignment(tx: ClassWriter, terms: Terms): Promise<Result<null>> {
  const known = await tx.assignment(terms.assignment);
  return known ? save(tx, terms, known.exercises) : UNKNOWN_ASSIGNMENT;
}
