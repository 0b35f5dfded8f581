import { range } from '../base/arrays.ts';
import { pick, type Random } from '../base/random.ts';

/**
 * There are no vowels, so that a code spells no word, and no characters that look alike (0 O Q, 1 I
 * L, 2 Z, 5 S, 6 G, 8 B, U V).
 */
const ALPHABET = [...'CDFHJKMNPRTWXY3479'];
export const JOIN_CODE_LENGTH = 6;

/** A random join code, out of 34 million. */
export function newJoinCode(random: Random): string {
  return range(JOIN_CODE_LENGTH)
    .map(() => pick(ALPHABET, random))
    .join('');
}

/** The code in what a student typed, in any case and with spaces or dashes; null if it cannot be one. */
export function readJoinCode(text: string): string | null {
  const code = text
    .normalize('NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .toUpperCase();
  return code.length === JOIN_CODE_LENGTH && [...code].every((each) => ALPHABET.includes(each))
    ? code
    : null;
}
