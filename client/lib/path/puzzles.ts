import { GRADES, KINDS, type PuzzleSeries } from '../../../shared/puzzles/name.ts';
import { browserStorage } from '../browser/storage.ts';
import type { Step } from './step.ts';

/** A step that any puzzle of one kind and grade completes. */
interface PuzzleStep extends Step {
  readonly series: PuzzleSeries;
}

export const KIND_TITLES = { safe: 'Serve safely', break: 'Block a request' };

/** "Serve safely, hard". */
export function seriesTitle({ kind, grade }: PuzzleSeries): string {
  return `${KIND_TITLES[kind]}, ${grade}`;
}

export function puzzleStepId({ kind, grade }: PuzzleSeries): string {
  return `puzzle-${kind}-${grade}`;
}

export const PUZZLES: readonly PuzzleStep[] = GRADES.flatMap((grade) =>
  KINDS.map((kind) => {
    const series = { kind, grade };
    return { id: puzzleStepId(series), kind: 'puzzle', title: seriesTitle(series), series };
  }),
);

const keyOf = ({ kind, grade }: PuzzleSeries): string => `puzzles.${kind}.${grade}`;

/** The seed of the last puzzle of a series that was solved in this browser, or null. */
export function lastSolved(series: PuzzleSeries): number | null {
  const seed = browserStorage.read(keyOf(series));
  return typeof seed === 'number' && Number.isSafeInteger(seed) && seed >= 0 ? seed : null;
}

export function saveLastSolved(series: PuzzleSeries, seed: number): void {
  browserStorage.write(keyOf(series), seed);
}

/** The ids of the steps whose series has a solved puzzle, even one from before there was a path. */
export function solvedPuzzleSteps(): string[] {
  return PUZZLES.filter(({ series }) => lastSolved(series) !== null).map(({ id }) => id);
}
