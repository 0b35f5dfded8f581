import { SIDES, type Side } from '../../game/move.ts';
import { noConduct, type Conduct, type Outcome } from './game.ts';

export interface SideTally extends Conduct {
  wins: number;
  forfeits: number;
  firstForfeit: { readonly game: number; readonly reason: string } | null;
}

/** Sums over some games. Its size does not grow with them, and their order does not matter. */
export interface Tally extends Record<Side, SideTally> {
  games: number;
  served: number;
  servers: number;
  mostServed: number;
  /** The player's losses, by the number of requests served first. */
  losses: Record<number, number>;
  quickestLoss: { readonly game: number; readonly served: number } | null;
}

const SUMS = ['moves', 'blunders', 'unjudged', 'milliseconds', 'wins', 'forfeits'] as const;

export function emptyTally(): Tally {
  const side = (): SideTally => ({ ...noConduct(), wins: 0, forfeits: 0, firstForfeit: null });
  return {
    games: 0,
    served: 0,
    servers: 0,
    mostServed: 0,
    losses: {},
    quickestLoss: null,
    player: side(),
    adversary: side(),
  };
}

export function tallyOf(game: number, outcome: Outcome): Tally {
  const { winner, forfeit, served, servers } = outcome;
  const sideTally = (side: Side): SideTally => ({
    moves: outcome[side].moves,
    blunders: outcome[side].blunders,
    unjudged: outcome[side].unjudged,
    milliseconds: outcome[side].milliseconds,
    wins: Number(winner === side),
    forfeits: Number(forfeit?.side === side),
    firstForfeit: forfeit?.side === side ? { game, reason: forfeit.message } : null,
  });
  const lost = winner === 'adversary';
  return {
    games: 1,
    served,
    servers,
    mostServed: served,
    losses: lost ? { [served]: 1 } : {},
    quickestLoss: lost ? { game, served } : null,
    player: sideTally('player'),
    adversary: sideTally('adversary'),
  };
}

/** Adds `part` into `sum`, and gives `sum`. */
export function addTally(sum: Tally, part: Tally): Tally {
  sum.games += part.games;
  sum.served += part.served;
  sum.servers += part.servers;
  sum.mostServed = Math.max(sum.mostServed, part.mostServed);
  for (const [served, count] of Object.entries(part.losses))
    sum.losses[Number(served)] = (sum.losses[Number(served)] ?? 0) + count;
  const [ours, theirs] = [sum.quickestLoss, part.quickestLoss];
  if (!ours || (theirs && (theirs.served - ours.served || theirs.game - ours.game) < 0))
    sum.quickestLoss = theirs;
  for (const side of SIDES) {
    for (const field of SUMS) sum[side][field] += part[side][field];
    const { firstForfeit } = part[side];
    if (firstForfeit && firstForfeit.game < (sum[side].firstForfeit?.game ?? Infinity))
      sum[side].firstForfeit = firstForfeit;
  }
  return sum;
}
