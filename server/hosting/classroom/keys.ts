// Says who holds a token, and derives the secrets that a teacher must be able to read again. They
// are derived from stored hashes, so replacing a hash also replaces its secret.

import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { newPersonalCode } from '../../../shared/classroom/join-code.ts';
import { hashToken, newToken } from '../common/tokens.ts';
import type { ClassReader } from '../store/class-reader.ts';
import type { ClassKey, SavedClass, Student } from '../store/saved-class.ts';
import { BANNED, NOT_ENROLLED } from './refusals.ts';

/** `lectern` holds the view-only link. */
export type Holder =
  | { readonly role: 'teacher' | 'lectern'; readonly student?: undefined }
  | { readonly role: 'student'; readonly student: string };

const AWAITING = fail('awaiting-approval', 'Your teacher has yet to let this browser in.');

/** The hash of a token that nobody holds. */
export const unheldHash = (): string => hashToken(newToken());

export function lecternToken({ tokenHash, stage }: SavedClass): string {
  return hashToken(`lectern ${stage.lecternRenewals ?? 0} ${tokenHash}`).slice(0, 32);
}

export function personalCode({ tokenHash }: Pick<Student, 'tokenHash'>): string {
  const digest = Buffer.from(hashToken(`personal ${tokenHash}`), 'hex');
  let drawn = 0;
  return newPersonalCode(() => digest.readUIntBE(3 * drawn++, 3) / 2 ** 24);
}

/** `key` is the class's key with that hash, if it has one. */
export function holderFrom(
  saved: SavedClass,
  bans: readonly string[],
  tokenHash: string,
  key: ClassKey | undefined,
): Result<Holder> {
  if (key?.claim) return AWAITING;
  if (key) return ok(key.student ? { role: 'student', student: key.student } : { role: 'teacher' });
  if (tokenHash === hashToken(lecternToken(saved))) return ok({ role: 'lectern' });
  return bans.includes(tokenHash) ? BANNED : NOT_ENROLLED;
}

export async function holderOf(tx: ClassReader, tokenHash: string): Promise<Result<Holder>> {
  const key = (await tx.keys(tokenHash)).at(0);
  return holderFrom(tx.saved, key ? [] : await tx.bans(), tokenHash, key);
}
