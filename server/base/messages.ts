import { en } from 'zod/locales';
import type * as z from 'zod/mini';
import { fail, ok, type Result } from '../../shared/base/result.ts';

export const MAX_MESSAGE_BYTES = 2 ** 20;

const { localeError } = en();

/** Checks input from outside against its schema, and names the first field that is wrong. */
export function checkMessage<T>(
  schema: z.ZodMiniType<T>,
  input: unknown,
): Result<T, 'bad-message'> {
  // Options slow a parse down, and only a refusal needs the wording.
  const plain = schema.safeParse(input);
  const parsed = plain.success ? plain : schema.safeParse(input, { error: localeError });
  if (parsed.success) return ok(parsed.data);
  const [{ path, message }] = parsed.error.issues;
  const place = path.length > 0 ? `"${path.join('.')}"` : 'The message';
  return fail('bad-message', `${place} is not valid: ${message.replace(/^Invalid input: /, '')}.`);
}

/** Like `checkMessage`, for the body of a request. */
export function checkBody<T>(schema: z.ZodMiniType<T>, body: unknown): Result<T, 'bad-message'> {
  if (body !== undefined) return checkMessage(schema, body);
  return fail('bad-message', 'Send a JSON body, with "Content-Type: application/json".');
}
