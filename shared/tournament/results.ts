// The results of a tournament, as sums over its games. Results can be added in any order, so units
// may run on any thread or machine. They are saved in run folders, so old ones must stay readable.

import { counted } from '../base/words.ts';
import type { Exploit, Premise } from '../bots/exploit.ts';
import { SIDES, type Side } from '../game/move.ts';
import { emptyStats, type GameOutcome, type SideStats } from './game.ts';

export interface SideTally extends SideStats {
  wins: number;
  forfeits: number;
  firstForfeit: { readonly game: number; readonly code?: string; readonly reason: string } | null;
}

/** A game that the player lost, and the adversary's moves in it. */
export interface Loss {
  readonly game: number;
  readonly distance: number;
}

/** Sums over some games. Its size does not grow with them, and their order does not matter. */
export interface GameTally extends Record<Side, SideTally> {
  games: number;
  served: number;
  servers: number;
  mostServed: number;
  /** The player's losses, by the number of requests served first. */
  losses: Record<number, number>;
  quickestLoss: { readonly game: number; readonly served: number } | null;
  /** Missing from runs that an earlier version saved. */
  shortestLoss?: Loss | null;
}

/** The result of the search for the shortest line that beats one player in one contest. */
export interface WorstCase extends Pick<Exploit, 'beatable' | 'distance' | 'exact' | 'shown'> {
  /** Missing from runs that an earlier version saved. */
  readonly premise?: Premise;
  /** The game that gives the distance, if that came from a lost game and not from the search. */
  readonly game?: number;
  /** Why the bot forfeited during the search, if it did. */
  readonly forfeit?: NonNullable<Exploit['forfeit']>;
}

/** The results of some or all of a tournament's units, as plain data. */
export interface Results {
  /** By the index of the pairing. */
  readonly tallies: Record<number, GameTally>;
  /** By `worstCaseUnit`. */
  readonly worstCases: Record<number, WorstCase>;
}

const SUMS = ['moves', 'blunders', 'unjudged', 'milliseconds', 'wins', 'forfeits'] as const;

export function emptyGameTally(): GameTally {
  const side = (): SideTally => ({ ...emptyStats(), wins: 0, forfeits: 0, firstForfeit: null });
  return {
    games: 0,
    served: 0,
    servers: 0,
    mostServed: 0,
    losses: {},
    quickestLoss: null,
    shortestLoss: null,
    player: side(),
    adversary: side(),
  };
}

export function gameTallyOf(game: number, outcome: GameOutcome): GameTally {
  const { winner, forfeit, served, servers } = outcome;
  const sideTally = (side: Side): SideTally => ({
    moves: outcome[side].moves,
    blunders: outcome[side].blunders,
    unjudged: outcome[side].unjudged,
    milliseconds: outcome[side].milliseconds,
    wins: Number(winner === side),
    forfeits: Number(forfeit?.side === side),
    firstForfeit:
      forfeit?.side === side ? { game, code: forfeit.code, reason: forfeit.message } : null,
  });
  const lost = winner === 'adversary';
  return {
    games: 1,
    served,
    servers,
    mostServed: served,
    losses: lost ? { [served]: 1 } : {},
    quickestLoss: lost ? { game, served } : null,
    shortestLoss: lost ? { game, distance: outcome.adversary.moves } : null,
    player: sideTally('player'),
    adversary: sideTally('adversary'),
  };
}

/** Of two games, the one with the smaller `measure`, or the earlier one if they tie. */
function least<K extends string, T extends Record<K | 'game', number>>(
  measure: K,
  a?: T | null,
  b?: T | null,
): T | null {
  if (!a || !b) return a ?? b ?? null;
  return (b[measure] - a[measure] || b.game - a.game) < 0 ? b : a;
}

/** Adds `part` into `sum`, and gives `sum`. */
export function addGameTally(sum: GameTally, part: GameTally): GameTally {
  sum.games += part.games;
  sum.served += part.served;
  sum.servers += part.servers;
  sum.mostServed = Math.max(sum.mostServed, part.mostServed);
  for (const [served, count] of Object.entries(part.losses))
    sum.losses[Number(served)] = (sum.losses[Number(served)] ?? 0) + count;
  sum.quickestLoss = least('served', sum.quickestLoss, part.quickestLoss);
  sum.shortestLoss = least('distance', sum.shortestLoss, part.shortestLoss);
  for (const side of SIDES) {
    for (const field of SUMS) sum[side][field] += part[side][field];
    sum[side].firstForfeit = least('game', sum[side].firstForfeit, part[side].firstForfeit);
  }
  return sum;
}

export const noResults = (): Results => ({ tallies: {}, worstCases: {} });

/** Adds `part` into `sum`. The order of the parts does not matter. */
export function addResults(sum: Results, part: Results): void {
  for (const [pairing, tally] of Object.entries(part.tallies))
    addGameTally((sum.tallies[Number(pairing)] ??= emptyGameTally()), tally);
  Object.assign(sum.worstCases, part.worstCases);
}

/** Corrects a worst case by a lost game that is shorter than any line that the search found. */
export function withLoss(searched: WorstCase, loss: Loss | null | undefined): WorstCase {
  if (!loss || loss.distance >= (searched.distance ?? Infinity)) return searched;
  const { game, distance } = loss;
  const why = searched.exact
    ? 'The search had ruled that out, so more than the position decided how the bot played.'
    : 'A shorter line may exist.';
  const shown = `The bot lost game ${game} in ${counted(distance, 'move')} of the adversary. ${why}`;
  const premise = searched.exact ? 'refuted' : searched.premise;
  return { ...searched, beatable: true, distance, exact: false, shown, premise, game };
}
