import { fail, ok, type Result } from '../base/result.ts';

/**
 * The version is part of every link. A change to the puzzle that a seed gives needs a new version,
 * and the old one must keep working.
 */
const PUZZLE_VERSION = 1;

export const KINDS = ['safe', 'break'] as const;
export const GRADES = ['easy', 'medium', 'hard'] as const;
export type PuzzleKind = (typeof KINDS)[number];
export type PuzzleGrade = (typeof GRADES)[number];

/** All that a puzzle is made from. */
export interface PuzzleName {
  readonly kind: PuzzleKind;
  readonly grade: PuzzleGrade;
  readonly seed: number;
}

/** The least and the greatest distance of each grade. */
export const DISTANCES: Readonly<
  Record<PuzzleKind, Record<PuzzleGrade, readonly [number, number]>>
> = {
  safe: { easy: [1, 1], medium: [2, 2], hard: [3, 6] },
  break: { easy: [2, 2], medium: [3, 4], hard: [5, 7] },
};

/** "v1-safe-easy-7". */
export function writeName({ kind, grade, seed }: PuzzleName): string {
  return `v${PUZZLE_VERSION}-${kind}-${grade}-${seed}`;
}

export function readName(text: string): Result<PuzzleName, 'unknown-puzzle' | 'newer-puzzle'> {
  const version = Number(/^v(\d+)-/.exec(text)?.[1]);
  if (version > PUZZLE_VERSION) {
    const message = `This puzzle has version ${version}, and this batchgame makes up to ${PUZZLE_VERSION}. Update batchgame.`;
    return fail('newer-puzzle', message);
  }
  const parts = /^v1-(\w+)-(\w+)-(\d{1,15})$/.exec(text);
  const kind = KINDS.find((each) => each === parts?.[1]);
  const grade = GRADES.find((each) => each === parts?.[2]);
  if (parts && kind && grade) return ok({ kind, grade, seed: Number(parts[3]) });
  return fail('unknown-puzzle', 'No puzzle has this name. A name looks like v1-safe-easy-7.');
}
