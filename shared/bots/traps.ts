// How the `perfect` adversary plays a game that it cannot win by force: it heads for the positions
// in which the player is most likely to choose a losing set.
//
// It looks several moves ahead, because most traps must be prepared. It also never finishes the
// newest job. That would only undo the last request, and set the trap that has just failed again.

import { sameSet, type ColumnSet } from '../algebra/column-set.ts';
import { attempt, Meter } from '../base/meter.ts';
import { setTable } from '../codes/free-sets.ts';
import type { Move } from '../game/move.ts';
import { movesLeft } from '../game/position.ts';
import { distanceOf, isSafe } from '../solver/safety.ts';
import { choices, type BotContext } from './bot.ts';
import { SimpleGame, type SimplePosition } from './simple-game.ts';

/** The depths of the searches, in moves of the adversary. The last one to finish counts. */
const DEPTHS = [2, 4, 5];
/** The search's own steps. The solver's are counted apart, since they depend on what it has cached. */
const STEPS = 25_000;
/** The solver's steps for each search after the first, which keep a hard code from slowing play. */
const SOLVER_STEPS = 2_000_000;
/** The chance that the player takes the first of the smallest sets without a thought. */
const HASTE = 0.5;
/** A trap counts for this much less for each move that it lies ahead. */
const DISCOUNT = 0.8;
/** A move is played at times if its chance is at least this share of the best, so that games vary. */
const GOOD_ENOUGH = 0.6;
/** An (m,L) structure can give a verdict for a code that is far too large to search for traps. */
const MOST_COLUMNS = 64;

/** Equal for the same sets in any order. A column's number is one character, and 0 parts the sets. */
function keyOf(active: readonly ColumnSet[]): string {
  const sets = active.map((set) => String.fromCharCode(...set));
  return sets.sort().join('\0');
}

function newestSet({ position }: BotContext): ColumnSet | undefined {
  return position.active.find(({ id }) => id === position.served)?.columns;
}

/** The legal moves, without the one that finishes the newest job unless there is no other. */
export function onwardMoves(context: BotContext): readonly Move[] {
  const all = choices(context);
  const newest = newestSet(context) ?? [];
  const onward = all.filter((move) => move.type !== 'finish' || !sameSet(move.columns, newest));
  return onward.length > 0 ? onward : all;
}

/** The chance of each reply to a request, for a player who favours small sets. */
function replyChances(replies: readonly SimplePosition[]): number[] {
  const weights = replies.map(({ active }) => 2 ** -active[active.length - 1].length);
  const all = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight, at) => (at === 0 ? HASTE : 0) + ((1 - HASTE) * weight) / all);
}

/** The moves with a good chance that the player errs within a few moves. None if there is no trap. */
export function likeliestTraps(context: BotContext, meter: Meter): Move[] {
  const { rules, position, solver } = context;
  const { model, t } = rules;
  if (model !== 'online' && model !== 'async') return [];
  const game = rules.code.n <= MOST_COLUMNS && setTable(rules) && SimpleGame.of(context);
  if (!game) return [];
  const moves = onwardMoves(context);
  const own = new Meter({ steps: STEPS });
  const distances = new Map<string, number>();
  const budget = movesLeft(rules, position);

  const chancesWithin = (depth: number, solving: Meter): number[] => {
    const known = new Map<string, number>();

    /** Whether the adversary can force a win with the moves that it has left after `made` more. */
    const isLost = (active: readonly ColumnSet[], made: number): boolean => {
      const key = keyOf(active);
      const state = { model, t, active };
      const distance =
        distances.get(key) ??
        (isSafe(solver, state, solving) ? Infinity : distanceOf(solver, state, solving));
      distances.set(key, distance);
      return distance < Infinity && distance <= budget - made;
    };

    /** The chance of an error from `at` on, which is reached by `made` moves of the adversary. */
    const chance = (at: SimplePosition, newest: ColumnSet | undefined, made: number): number => {
      if (at.symbol) {
        const replies = game.next(at, own);
        const errors = replies.map((reply) =>
          isLost(reply.active, made) ? 1 : chance(reply, reply.active.at(-1), made),
        );
        return replyChances(replies).reduce((sum, share, i) => sum + share * errors[i], 0);
      }
      if (made === depth) return 0;
      const key = `${made} ${newest?.[0]} ${keyOf(at.active)}`;
      const found =
        known.get(key) ??
        game
          .next(at, own)
          .filter(({ active }) => !newest || active.some((set) => sameSet(set, newest)))
          .reduce((most, next) => Math.max(most, DISCOUNT * chance(next, newest, made + 1)), 0);
      known.set(key, found);
      return found;
    };

    return moves.map((move) => chance(game.after(move), newestSet(context), 1));
  };

  let chances: number[] = [];
  attempt(() => {
    for (const depth of DEPTHS)
      chances = chancesWithin(
        Math.min(depth, budget),
        depth > DEPTHS[0] ? meter.part(SOLVER_STEPS) : meter,
      );
  });
  const least = GOOD_ENOUGH * Math.max(0, ...chances);
  return moves.filter((_, at) => chances[at] > 0 && chances[at] >= least);
}
