// Runs tasks for the server, one at a time. What is proved about a code is kept between them.

import { ok, unwrap } from '../../../shared/base/result.ts';
import { SolverCache } from '../../../shared/solver/cache.ts';
import {
  loadTask,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from '../../../shared/tasks/table.ts';
import type { GameInput } from '../../../shared/tasks/task.ts';
import { sharedRules } from './rules.ts';

/** The tasks that take a game's settings. The server runs no others. */
export type GameTaskName = {
  [N in TaskName]: TaskInput<N> extends GameInput ? N : never;
}[TaskName];

export interface TimedTask<N extends GameTaskName> {
  readonly name: N;
  readonly input: TaskInput<N>;
  readonly seconds: number;
}

export interface TimedOutput<N extends GameTaskName> {
  readonly output: TaskOutput<N>;
  /** False if the time ran out, in which case more time may give a better output. */
  readonly complete: boolean;
  readonly seconds: number;
}

const SEARCH_BYTES = 48 * 2 ** 20;
const solvers = new SolverCache(16 * 2 ** 20);
const now = (): number => performance.now();

export default async function run<N extends GameTaskName>({
  name,
  input,
  seconds,
}: TimedTask<N>): Promise<TimedOutput<N>> {
  const task = await loadTask(name);
  // The code is built before the clock starts, so that it does not use up the task's time.
  const { code } = unwrap(sharedRules((input as GameInput).settings));
  const start = now();
  const elapsed = (): number => (now() - start) / 1000;
  let late = false;
  const limits = { bytes: SEARCH_BYTES, expired: () => (late ||= elapsed() >= seconds) };
  const result = await task(input, {
    limits,
    solvers,
    now,
    buildCode: () => ok(code),
    report: () => undefined,
  });
  return { output: unwrap(result) as TaskOutput<N>, complete: !late, seconds: elapsed() };
}
