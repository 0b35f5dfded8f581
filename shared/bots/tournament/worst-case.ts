import { counted } from '../../words.ts';
import type { Exploit } from '../exploit.ts';
import type { Premise } from '../premise.ts';
import type { Loss } from './tally.ts';

export interface WorstCase extends Pick<Exploit, 'beatable' | 'distance' | 'exact' | 'shown'> {
  /** A saved run may lack it. */
  readonly premise?: Premise;
  /** The game that gives the distance, where the search does not. */
  readonly game?: number;
}

/** A game that the bot lost is a line that beats it, whatever the search found. */
export function withLoss(searched: WorstCase, loss: Loss | null | undefined): WorstCase {
  if (!loss || loss.distance >= (searched.distance ?? Infinity)) return searched;
  const { game, distance } = loss;
  const why = searched.exact
    ? 'The search had ruled that out, so more than the position decided how the bot played.'
    : 'A shorter line may exist.';
  const shown = `The bot lost game ${game} in ${counted(distance, 'move')} of the adversary. ${why}`;
  const premise = searched.exact ? 'refuted' : searched.premise;
  return { beatable: true, distance, exact: false, shown, premise, game };
}
