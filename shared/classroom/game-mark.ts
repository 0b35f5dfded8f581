// A student's mark for one game, from 0 to 1, with the reason for it.
//
// The mark rests on how far the student got, measured against best play from the start. Every
// measure can only grow as the game goes on, so stopping never pays. None asks more of a student
// whose opponent has erred, so a weak partner costs nothing.

import { counted } from '../base/words.ts';
import { opponent, sideOf, type Move, type Side } from '../game/move.ts';
import { turnOf, type Position } from '../game/position.ts';
import type { Choices } from './choices.ts';

export interface Mark {
  /** Null if there is nothing to mark. */
  readonly mark: number | null;
  /** The reason, which speaks to the student: a clause for a game, and a sentence for a round. */
  readonly why: string;
}

/** The least mark for a win, and the most for anything short of best play that is not a win. */
const WIN = 0.8;
const SHORT = 0.4;

/** One side of a game. `positions` has the start and the position after each move. */
interface SeatedGame {
  readonly side: Side;
  readonly moves: readonly Move[];
  readonly positions: readonly Position[];
  /** The `seq` of each move that the student made, and not the clock or a bot in their place. */
  readonly own: ReadonlySet<number>;
}

/** The part of a game that counts, and how it came to an end if the game did not. */
interface Stretch {
  readonly positions: readonly Position[];
  readonly end: Position;
  readonly stop: 'resigned' | 'absent' | 'unfinished' | 'waiting' | null;
}

/**
 * A game counts up to the first choice that could be wrong and that the student did not make. What
 * follows from a lucky move of the clock is not theirs.
 */
function stretchOf(choices: Choices, { side, moves, positions, own }: SeatedGame): Stretch {
  const cut = moves.findIndex(
    (move, seq) =>
      sideOf(move) === side &&
      (move.type === 'resign' || (!own.has(seq) && choices.canErr(positions[seq]))),
  );
  const counting = cut < 0 ? positions : positions.slice(0, cut + 1);
  const end = counting[counting.length - 1];
  const stretch = { positions: counting, end };
  if (cut >= 0) return { ...stretch, stop: moves[cut].type === 'resign' ? 'resigned' : 'absent' };
  if (end.ending) return { ...stretch, stop: null };
  return { ...stretch, stop: turnOf(choices.rules, end) === side ? 'unfinished' : 'waiting' };
}

const STOPS = {
  resigned: 'you resigned',
  absent: 'a move was made for you',
  unfinished: 'time ran out',
  waiting: 'time ran out',
};

function markAdversary(choices: Choices, { positions, end, stop }: Stretch, start: Position): Mark {
  const { distance } = choices.valueOf(start);
  const spent = end.spent - start.spent;
  if (end.ending?.winner === 'adversary') {
    if (distance === null || spent <= distance)
      return { mark: 1, why: 'you won as quickly as best play does' };
    const why = `you won in ${counted(spent, 'move')}, where best play needs ${distance}`;
    return { mark: WIN + ((1 - WIN) * distance) / spent, why };
  }
  const missed = `you could have forced a win, but ${stop ? STOPS[stop] : 'did not'}`;
  if (!distance) return { mark: 0, why: missed };
  const distances = positions.map((position) => choices.valueOf(position).distance ?? distance);
  const nearest = Math.min(distance, ...distances);
  const why = `${missed}, and at best you were ${counted(nearest, 'move')} from it`;
  return { mark: (SHORT * (distance - nearest)) / distance, why };
}

function markPlayer(choices: Choices, { positions, end, stop }: Stretch, start: Position): Mark {
  const { model, t, budget } = choices.rules;
  const { winner, distance } = choices.valueOf(start);
  const won = end.ending?.winner === 'player';
  const spent = end.spent - start.spent;
  const survived = spent - Math.min(1, end.pending.length);
  const before = stop ? ` before ${STOPS[stop]}` : '';
  if (winner === 'adversary') {
    const most = (distance ?? 1) - 1;
    if (won) return { mark: 1, why: 'you won a game that best play would have taken from you' };
    if (survived >= most)
      return { mark: 1, why: 'nobody can force a win here, and you lasted as long as anyone can' };
    const why = `nobody can force a win here, but best play lasts ${most} of the adversary’s moves and you lasted ${survived}${before}`;
    return { mark: (SHORT * survived) / most, why };
  }
  if (won) {
    return positions.some((position) => choices.valueOf(position).winner === 'adversary')
      ? { mark: WIN, why: 'you won, but gave the adversary a chance on the way' }
      : { mark: 1, why: 'you won without a mistake' };
  }
  // An opponent who dawdles must not cost the student the moves that they were sure to last.
  const { distance: left } = choices.valueOf(end);
  const lasted = stop === 'waiting' && left ? spent + left - 1 : survived;
  const needed = (model === 'async' ? (budget ?? Infinity) : t) - start.spent;
  const why = `you could have won, and lasted ${lasted} of the adversary’s ${counted(needed, 'move')}${before}`;
  return { mark: (SHORT * lasted) / needed, why };
}

export const NOT_JUDGED: Mark = { mark: null, why: 'the solver could not judge this game' };

/** Why one side of a game is not marked whatever is played, or null if it is marked. */
export function unmarkable(choices: Choices, side: Side, start: Position): Mark | null {
  const { winner, distance } = choices.valueOf(start);
  const stepwise = ['online', 'async'].includes(choices.rules.model);
  if (!winner || (stepwise && winner === 'adversary' && distance === null)) return NOT_JUDGED;
  return choices.canTell(side, start) ? null : { mark: null, why: 'no choice could be wrong' };
}

export const NO_MOVE: Mark = { mark: 0, why: 'you made no move' };

/** Where best play is measured from. Against a menu, that is once the menu is known. */
export function startOf(choices: Choices, { side, positions }: SeatedGame): Position {
  const [start, drafted] = positions;
  const favoured = side === 'adversary' && choices.valueOf(start).winner === side;
  return favoured && drafted?.menu ? drafted : start;
}

export function markGame(choices: Choices, game: SeatedGame): Mark {
  const { side, own } = game;
  const start = startOf(choices, game);
  const unmarked = unmarkable(choices, side, start);
  if (unmarked) return unmarked;
  const stretch = stretchOf(choices, game);
  const { positions, end, stop } = stretch;
  const hadTurn = positions.some((position) => turnOf(choices.rules, position) === side);
  if (!hadTurn && stop !== 'resigned') return { mark: null, why: 'your turn never came' };
  if (![...own].some((seq) => seq < positions.length - 1)) {
    return own.size > 0 && stop ? { mark: 0, why: `${STOPS[stop]} at the start` } : NO_MOVE;
  }
  const mark = (side === 'player' ? markPlayer : markAdversary)(choices, stretch, start);
  if (stop !== 'waiting' || mark.mark === 1) return mark;
  // The game was held up by the opponent. It is marked only if the student had already lost it.
  const [first, last] = [start, end].map((position) => choices.valueOf(position).winner);
  const thrown = first === side && last === opponent(side);
  return thrown ? mark : { mark: null, why: 'the round ended on your opponent’s turn' };
}
