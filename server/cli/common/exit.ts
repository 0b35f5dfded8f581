import { CommanderError } from 'commander';
import type { Result } from '../../../shared/base/result.ts';

export const EXIT = {
  answered: 0,
  wrong: 1,
  badInput: 2,
  outOfBudget: 3,
  fault: 70,
  interrupted: 130,
} as const;

/** Ends a command with a sentence on standard error. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.badInput,
  ) {
    super(message);
  }
}

/** The value of a result, or the end of the command as bad input. */
export function orExit<T>(result: Result<T>): T {
  if (!result.ok) throw new CommandError(result.error.message);
  return result.value;
}

/** Tells the user what ended a command, with no stack trace, and gives its exit status. */
export function exitStatusOf(error: unknown): number {
  // Commander has printed its own message by now.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answered : EXIT.badInput;
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  return error instanceof CommandError ? error.status : EXIT.fault;
}

/** A reader such as `head` that has seen enough is no failure. A full disk is. */
export function exitOnClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    process.exit(error.code === 'EPIPE' ? undefined : exitStatusOf(error));
  });
  process.stderr.on('error', () => undefined);
}

const POLL_MS = 500;

/**
 * npx starts a command through a shell, and a signal that ends npx and the shell stops there. So a
 * command that npx started takes the loss of its parent for SIGTERM.
 */
export function endWithNpx(): void {
  const { npm_lifecycle_event: event, npm_lifecycle_script: script = '' } = process.env;
  if (event !== 'npx' || !/^['"]?batchgame\b/.test(script)) return;
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, POLL_MS).unref();
}
