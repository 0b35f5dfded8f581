// Checks a winning strategy for the adversary, which is the evidence for a no at `online`
// (Definition IV.1 of the paper) or, if it finishes any job, at `async` (Theorem IV.10).
//
// The strategy gives a move for each of its positions, and starts with no active sets. The checker
// lists the legal replies itself, and requires every move and reply to lead to a listed position of
// smaller distance. Distances are positive, so play must end, and it can end only at a request that
// has no reply.

import { sameSet, setText, type ColumnSet } from '../../algebra/column-set.ts';
import type { SolverLevel } from '../../game/levels.ts';
import type { CertificateOf } from '../format.ts';
import { avoids, familyText, reject, type LegalSets } from './legal-sets.ts';

export function checkStrategy(
  legal: LegalSets,
  { t, positions }: CertificateOf<'strategy'>,
): SolverLevel {
  if (positions[0]?.active.length !== 0) reject('The strategy must start with no active sets.');
  const texts = positions.map(({ active }) => familyText(active));
  for (const [at, { active, distance, move }] of positions.entries()) {
    const here = `Position ${at + 1}, with ${texts[at]} active,`;
    const follow = (next: number, after: readonly ColumnSet[]): void => {
      const text = familyText(after);
      legal.meter.spend(8 * after.length);
      if (texts[next - 1] !== text) reject(`${here} leads to ${text}, not to position ${next}.`);
      if (positions[next - 1].distance >= distance)
        reject(`${here} leads to position ${next}, whose distance is no smaller.`);
    };
    if (move.type === 'finish') {
      const rest = active.filter((set) => !sameSet(set, move.columns));
      if (rest.length === active.length) reject(`${here} cannot finish ${setText(move.columns)}.`);
      follow(move.next, rest);
      continue;
    }
    if (active.length >= t) reject(`${here} has no room for a request at t = ${t}.`);
    const own = legal.all(move.symbol);
    legal.meter.spend(own.length);
    const free = own.filter((set) => avoids(set, active));
    const replies = new Map(move.replies.map(({ columns, next }) => [setText(columns), next]));
    for (const set of free) {
      const next = replies.get(setText(set));
      if (!next) reject(`${here} leaves out the reply ${setText(set)} to request ${move.symbol}.`);
      follow(next, [...active, set]);
    }
    if (move.replies.length > free.length) reject(`${here} lists a reply that is not legal.`);
  }
  return positions.some(({ move }) => move.type === 'finish') ? 'async' : 'online';
}
