// Checks a proof that a code has no menu for t (Definition IV.15 of the paper), or no (m,L)
// structure with ⌈m/L⌉ ≥ t (Definition IV.19).
//
// Each legal set has a variable that says whether it is chosen. Each obstacle stands for a clause:
// one of its busy sets is not chosen, or some chosen set for its symbol has a load below its limit.
// The load of a set is the total weight of the busy sets that it meets. The checker builds these
// clauses from its own list of sets, confirms that every menu or structure satisfies them (see
// `levelOf`), and follows the lemmas by unit propagation to a contradiction.

import { intersects, setText, type ColumnSet } from '../../algebra/column-set.ts';
import type { SolverLevel } from '../../game/levels.ts';
import type { CertificateOf } from '../format.ts';
import { areDisjoint, reject, type LegalSets } from './legal-sets.ts';
import { Propagation } from './propagation.ts';

type Clauses = CertificateOf<'clauses'>;
type Obstacle = Clauses['obstacles'][number];

/**
 * The weakest level whose choices of sets all satisfy an obstacle's clause.
 * - In a menu, fewer than t disjoint busy sets leave a free set for the symbol, and its load is 0.
 *   The sets of a structure are a menu (Theorem IV.20), so they satisfy such a clause too.
 * - In a structure, busy sets of total weight W put a total load of at most W·L on the m or more
 *   services for the symbol. If each load were at least `limit`, m/L would be at most W/limit,
 *   which is too little for t when W/limit ≤ t − 1.
 */
function levelOf({ busy, weights, limit }: Obstacle, t: number, at: number): SolverLevel {
  if (weights.length !== busy.length) reject(`Obstacle ${at + 1} needs one weight for each set.`);
  if (busy.length < t && areDisjoint(busy)) return 'strong';
  const total = weights.reduce((sum, weight) => sum + BigInt(weight), 0n);
  if (total <= BigInt(limit) * BigInt(t - 1)) return 'ml';
  reject(`Obstacle ${at + 1} weighs ${total}, more than t − 1 = ${t - 1} times its limit.`);
}

/** The clause of each obstacle. The variables must be exactly the legal sets. */
function clausesOf(legal: LegalSets, { variables, obstacles }: Clauses): number[][] {
  const all = legal.symbols.flatMap((symbol) => legal.all(symbol));
  legal.checkList(variables, all);
  const numbers = new Map(variables.map((set, at) => [setText(set), at + 1]));
  const variable = (set: ColumnSet): number =>
    numbers.get(setText(set)) ?? reject(`${setText(set)} is not a legal recovery set.`);
  let literals = 0;
  return obstacles.map(({ symbol, busy, weights, limit }) => {
    const own = legal.all(symbol);
    legal.meter.spend(own.length * (1 + busy.length));
    const load = (set: ColumnSet): bigint =>
      busy.reduce((sum, other, i) => (intersects(set, other) ? sum + BigInt(weights[i]) : sum), 0n);
    const candidates = own.filter((set) => load(set) < BigInt(limit));
    legal.meter.hold(16 * (literals += busy.length + candidates.length));
    return [...busy.map((set) => -variable(set)), ...candidates.map(variable)];
  });
}

export function checkClauses(legal: LegalSets, certificate: Clauses): SolverLevel {
  const { t, variables, obstacles, lemmas } = certificate;
  const levels = obstacles.map((obstacle, at) => levelOf(obstacle, t, at));
  const known = new Propagation(variables.length, legal.meter);
  for (const clause of clausesOf(legal, certificate)) known.add(clause);
  for (const [at, lemma] of lemmas.entries()) {
    if (lemma.some((literal) => literal === 0 || Math.abs(literal) > variables.length))
      reject(`Lemma ${at + 1} names a variable that does not exist.`);
    if (!known.implies(lemma)) reject(`Lemma ${at + 1} does not follow by unit propagation.`);
    known.add(lemma);
  }
  if (!known.implies([])) reject('The obstacles and lemmas lead to no contradiction.');
  return levels.includes('ml') ? 'ml' : 'strong';
}

/** The obstacles' clauses, without the lemmas, for an outside SAT solver to refute on its own. */
export function dimacsText(legal: LegalSets, certificate: Clauses): string {
  const clauses = clausesOf(legal, certificate);
  return [
    'c A variable is true when its recovery set is chosen.',
    ...certificate.variables.map((set, at) => `c ${at + 1} = ${setText(set)}`),
    `p cnf ${certificate.variables.length} ${clauses.length}`,
    ...clauses.map((clause) => [...clause, 0].join(' ')),
    '',
  ].join('\n');
}
