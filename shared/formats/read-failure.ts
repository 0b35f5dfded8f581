import { fail, ok, type Result } from '../base/result.ts';
import type { CodeError } from '../codes/code.ts';

export type ReadError = CodeError | 'bad-text' | 'needs-field';

/** Stops reading from any depth. `orFailure` turns it into a `Result` before it leaves this folder. */
export class ReadFailure extends Error {
  constructor(
    readonly code: ReadError,
    message: string,
  ) {
    super(message);
  }
}

export function refuse(line: number, cause: string, code: ReadError = 'bad-text'): never {
  throw new ReadFailure(code, `Line ${line}: ${cause}.`);
}

export function orRefuse<T>(result: Result<T, ReadError>, line?: number): T {
  if (result.ok) return result.value;
  const { code, message } = result.error;
  throw new ReadFailure(code, line ? `Line ${line}: ${message}` : message);
}

/** A piece of the input, short and safe to print. */
export function quoted(text: string): string {
  return `"${text.slice(0, 24).replace(/\p{Cc}/gu, '?')}"`;
}

export const ELIDED = 'part of the matrix is left out (elided with dots). Give every entry';
export const COMPUTED =
  'the matrix is part of a calculation, and nothing is evaluated. Give the result';

export function refuseSecond(line: number, first: number): never {
  refuse(line, `there are two matrices, one here and one from line ${first}. Keep one in the file`);
}

export function orFailure<T>(work: () => T): Result<T, ReadError> {
  try {
    return ok(work());
  } catch (error) {
    if (error instanceof ReadFailure) return fail(error.code, error.message);
    throw error;
  }
}
