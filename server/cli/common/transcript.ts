import type { Move } from '../../../shared/game/move.ts';
import type { Rules } from '../../../shared/game/rules.ts';
import { storyOf } from '../../../shared/text/story.ts';
import { alignedRows } from './output.ts';

/** A legal game for a terminal: a numbered line a move, and how it ended. */
export function transcript(rules: Rules, moves: readonly Move[]): string[] {
  const { steps, outcome } = storyOf(rules, moves);
  const width = `${steps.length}`.length + 3;
  const rows = steps.map(({ side, action }, seq) => [`${seq + 1}.`.padStart(width), side, action]);
  return [...alignedRows(rows), outcome];
}
