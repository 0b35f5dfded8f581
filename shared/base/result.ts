/** An expected failure: a code for programs and a sentence for people. */
export interface Problem<C extends string = string> {
  readonly code: C;
  readonly message: string;
}

export interface Failure<C extends string = string> {
  readonly ok: false;
  readonly error: Problem<C>;
}

export type Result<T, C extends string = string> =
  { readonly ok: true; readonly value: T } | Failure<C>;

export function ok<T>(value: T): { readonly ok: true; readonly value: T } {
  return { ok: true, value };
}

export function fail<C extends string>(code: C, message: string): Failure<C> {
  return { ok: false, error: { code, message } };
}

/** The value of a result that cannot fail unless the program is wrong. */
export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(result.error.message);
  return result.value;
}
