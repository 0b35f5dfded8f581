import { createHash, randomBytes, randomInt } from 'node:crypto';

const ID_ALPHABET = 'abcdefghijkmnpqrstuvwxyz23456789';
const ID_LENGTH = 12;
const ID_FORM = new RegExp(`^[${ID_ALPHABET}]{${ID_LENGTH}}$`);

/** An id has 60 random bits, because anyone who knows a game's id may watch it. */
export function newId(): string {
  return Array.from(randomBytes(ID_LENGTH), (byte) => ID_ALPHABET[byte % 32]).join('');
}

export function isId(text: string): boolean {
  return ID_FORM.test(text);
}

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** A token is 192 random bits, so a plain hash is as hard to reverse as a slow, salted one. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** A cryptographically secure `Random`. */
export function unguessable(): number {
  return randomInt(2 ** 32) / 2 ** 32;
}

export function newSeed(): number {
  return randomInt(2 ** 32);
}
