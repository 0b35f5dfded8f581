import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';

export interface Runner {
  readonly child: ChildProcess;
  readonly turnSeconds: number;
}

/**
 * Lets processes run one at a time, in short turns, and gives the seconds that each ran. A shared
 * machine's speed drifts from minute to minute, and this way it does so for all of them alike.
 * Windows cannot pause a process, so this is for the other systems.
 */
export async function inTurns(runners: readonly Runner[]): Promise<number[]> {
  const seconds = runners.map(() => 0);
  const exits = runners.map(({ child }) => once(child, 'exit'));
  const isAlive = ({ child }: Runner) => child.exitCode === null && child.signalCode === null;
  for (const { child } of runners) {
    child.kill('SIGSTOP');
    // A paused process would outlive an interrupted benchmark.
    process.once('exit', () => child.kill('SIGKILL'));
  }
  process.once('SIGINT', () => process.exit(130));
  while (runners.some(isAlive)) {
    for (const [index, runner] of runners.entries()) {
      if (!isAlive(runner)) continue;
      const start = performance.now();
      runner.child.kill('SIGCONT');
      await Promise.race([exits[index], delay(1000 * runner.turnSeconds)]);
      runner.child.kill('SIGSTOP');
      seconds[index] += (performance.now() - start) / 1000;
    }
  }
  return seconds;
}
