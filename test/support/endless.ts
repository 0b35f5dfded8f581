import type { Move, Side } from '../../shared/game/move.ts';
import { MAX_BUDGET } from '../../shared/game/rules.ts';
import type { NewGame } from '../../shared/protocol/events.ts';

/** As long a game as can be: each job is served by its own column, and then ends. */
export const ENDLESS: NewGame = {
  code: 'triangle',
  model: 'async',
  t: 2,
  budget: MAX_BUDGET,
  adversary: 'human',
  player: 'human',
};

export const endlessSide = (seq: number): Side => (seq % 3 === 1 ? 'player' : 'adversary');

/** The move at `seq`, in a job for `symbol`. */
export function endlessMove(seq: number, symbol = 1): Move {
  if (seq % 3 === 0) return { type: 'request', symbol };
  return { type: seq % 3 === 1 ? 'serve' : 'finish', columns: [symbol] };
}
