import { counted } from '../../../shared/base/words.ts';
import { opponent, type Side } from '../../../shared/game/move.ts';
import type { Replayed } from '../../../shared/game/read-record.ts';
import type { Review } from '../../../shared/solver/review.ts';
import { movePhrase } from '../../../shared/text/moves.ts';

/** Sums up a reviewed game in a few sentences. */
export function summary({ values, judgements, thrown }: Review, winner: Side | null): string {
  const favourite = values[0].winner;
  const unjudged = judgements.filter((judgement) => judgement === 'unjudged').length;
  const end = winner ? `The ${winner} won.` : 'The game is not over.';
  const start = favourite
    ? `With best play, the ${favourite} wins from the start.`
    : 'Who wins from the start is unknown.';
  if (unjudged) return `${end} ${start} The solver could not judge ${counted(unjudged, 'move')}.`;
  if (thrown.player || thrown.adversary || !favourite) return `${end} ${start}`;
  return `${end} ${start} No move threw the game away: the ${opponent(favourite)} never had a win to lose.`;
}

/** What should have been played in place of the blunder at `seq`. */
export function betterText(
  { rules, positions, record }: Replayed,
  { better }: Review,
  seq: number,
): string {
  const move = better[seq];
  if (move) return `Better: ${movePhrase(rules.code, positions[seq], move)}.`;
  return record.moves[seq].type === 'resign'
    ? 'Better: play on.'
    : 'The solver did not find the better move in time.';
}
