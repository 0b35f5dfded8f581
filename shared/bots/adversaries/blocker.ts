import { sameSet } from '../../algebra/column-set.ts';
import type { Move } from '../../game/move.ts';
import { pick } from '../../random.ts';
import { best, choices, type Bot, type Turn } from '../bot.ts';
import { activeSets, room } from '../room.ts';

/** Of some legal moves, the one that leaves the player least. A request goes before any finish. */
export function mostPressing(turn: Turn, moves: readonly Move[]): Move {
  const active = activeSets(turn);
  const now = room(turn, active);

  function pressure(move: Move): number {
    switch (move.type) {
      case 'request':
        return -now[move.symbol - 1];
      case 'batch':
        return -move.symbols.reduce((sum, symbol) => sum + now[symbol - 1], 0);
      case 'finish':
        return -Math.min(
          ...room(
            turn,
            active.filter((set) => !sameSet(set, move.columns)),
          ),
        );
      case 'pick':
        return -Math.min(...room(turn, [...active, move.columns])) - 1;
      default:
        return 0;
    }
  }

  const sending = moves.filter((move) => move.type !== 'finish');
  return pick(best(sending.length > 0 ? sending : moves, pressure), turn.random);
}

/** Asks for the symbol with the fewest free sets. When it must finish a job, it frees the least. */
export const blocker: Bot = (turn) => mostPressing(turn, choices(turn));
