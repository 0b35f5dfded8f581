import { fail, ok, type Result } from '../base/result.ts';

/**
 * The version is part of every link. A change to the puzzle that a seed gives needs a new version,
 * and the old ones must keep working.
 */
const VERSIONS = [1, 2] as const;
export type PuzzleVersion = (typeof VERSIONS)[number];
export const NEWEST_VERSION: PuzzleVersion = 2;

export const KINDS = ['safe', 'break'] as const;
export const GRADES = ['easy', 'medium', 'hard'] as const;
export type PuzzleKind = (typeof KINDS)[number];
export type PuzzleGrade = (typeof GRADES)[number];

export interface PuzzleSeries {
  readonly kind: PuzzleKind;
  readonly grade: PuzzleGrade;
}

/** All that a puzzle is made from. */
export interface PuzzleName extends PuzzleSeries {
  readonly version: PuzzleVersion;
  readonly seed: number;
}

/** The least and the greatest distance of each grade. */
export const DISTANCES: Readonly<
  Record<PuzzleKind, Record<PuzzleGrade, readonly [number, number]>>
> = {
  safe: { easy: [1, 1], medium: [2, 2], hard: [3, 6] },
  break: { easy: [2, 2], medium: [3, 4], hard: [5, 7] },
};

/** "v2-safe-easy-7". */
export function writeName({ version, kind, grade, seed }: PuzzleName): string {
  return `v${version}-${kind}-${grade}-${seed}`;
}

export function readName(text: string): Result<PuzzleName, 'unknown-puzzle' | 'newer-puzzle'> {
  const stated = Number(/^v(\d+)-/.exec(text)?.[1]);
  if (stated > NEWEST_VERSION) {
    const message = `This puzzle has version ${stated}, and this batchgame makes up to ${NEWEST_VERSION}. Update batchgame.`;
    return fail('newer-puzzle', message);
  }
  const parts = /^v\d-(\w+)-(\w+)-(\d{1,15})$/.exec(text);
  const version = VERSIONS.find((each) => each === stated);
  const kind = KINDS.find((each) => each === parts?.[1]);
  const grade = GRADES.find((each) => each === parts?.[2]);
  if (parts && version && kind && grade)
    return ok({ version, kind, grade, seed: Number(parts[3]) });
  return fail('unknown-puzzle', 'No puzzle has this name. A name looks like v2-safe-easy-7.');
}
