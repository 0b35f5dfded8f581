import { CommanderError } from 'commander';
import type { Result } from '../../../shared/base/result.ts';

export const EXIT = {
  answered: 0,
  wrong: 1,
  badInput: 2,
  limitReached: 3,
  failed: 70,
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

/** Returns the value of a result, or ends the command with the status for bad input. */
export function orExit<T>(result: Result<T>): T {
  if (!result.ok) throw new CommandError(result.error.message);
  return result.value;
}

/** Prints the error that ended a command, with no stack trace, and returns the exit status. */
export function exitStatusOf(error: unknown): number {
  // Commander has printed its own message by now.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answered : EXIT.badInput;
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  return error instanceof CommandError ? error.status : EXIT.failed;
}

/**
 * Exits when standard output fails: quietly if a reader such as `head` has closed the pipe, and
 * with an error otherwise.
 */
export function exitOnClosedPipe(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    process.exit(error.code === 'EPIPE' ? undefined : exitStatusOf(error));
  });
  process.stderr.on('error', () => undefined);
}

const POLL_MS = 500;

/**
 * npx starts a command through a shell, and a signal that ends npx and the shell does not reach the
 * command. So a command that npx started treats the loss of its parent as SIGTERM.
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
