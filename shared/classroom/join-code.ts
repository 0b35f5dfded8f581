import { range } from '../base/arrays.ts';
import { pick, type Random } from '../base/random.ts';

/**
 * There are no vowels, so that a code spells no word, and no characters that look alike (0 O Q, 1 I
 * L, 2 Z, 5 S, 6 G, 8 B, U V).
 */
const ALPHABET = [...'CDFHJKMNPRTWXY3479'];
export const JOIN_CODE_LENGTH = 6;
const PERSONAL_CODE_LENGTH = 9;
const CLAIM_ID_LENGTH = 4;

function newCode(length: number, random: Random): string {
  return range(length)
    .map(() => pick(ALPHABET, random))
    .join('');
}

/** The code in what a student typed, in any case and with spaces or dashes; null if it cannot be one. */
function readCode(length: number, text: string): string | null {
  const code = text
    .normalize('NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .toUpperCase();
  return code.length === length && [...code].every((each) => ALPHABET.includes(each)) ? code : null;
}

const inThrees = (code: string): string => code.replace(/...(?=.)/g, '$&-');

/** A random join code, out of 34 million. */
export const newJoinCode = (random: Random): string => newCode(JOIN_CODE_LENGTH, random);
export const readJoinCode = (text: string): string | null => readCode(JOIN_CODE_LENGTH, text);

/** A student's own code, as in `CDF-HJK-MNP`, out of 198 billion. */
export function newPersonalCode(random: Random): string {
  return inThrees(newCode(PERSONAL_CODE_LENGTH, random));
}

export function readPersonalCode(text: string): string | null {
  const code = readCode(PERSONAL_CODE_LENGTH, text);
  return code && inThrees(code);
}

/** A few characters by which a teacher tells which phone is asking for a student's record. */
export const newClaimId = (random: Random): string => newCode(CLAIM_ID_LENGTH, random);
