// The numbered puzzles of one kind and grade, and the reader's way through them.

import {
  NEWEST_VERSION,
  writeName,
  type PuzzleName,
  type PuzzleSeries,
} from '../../../shared/puzzles/name.ts';
import { lastSolved } from '../path/puzzles.ts';
import { readAttempt } from './attempts.ts';

export function puzzlePath(name: PuzzleName): string {
  return `puzzles?name=${writeName(name)}`;
}

/**
 * The first puzzle after a seed whose answer the reader has neither found nor been shown. By
 * default it follows the last one that was solved.
 */
export function nextPuzzle(
  { kind, grade }: PuzzleSeries,
  after = lastSolved({ kind, grade }) ?? 0,
): PuzzleName {
  for (let seed = after + 1; ; seed++) {
    const name = { version: NEWEST_VERSION, kind, grade, seed };
    const { solved, peeked } = readAttempt(name);
    if (!solved && !peeked) return name;
  }
}
