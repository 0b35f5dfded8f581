// Turns the results of the solver's searches into each level's own kind of evidence. The verdict
// must already be known, so a search that contradicts it is a bug, and throws.

import { oneTo } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import { recoverySets } from '../../codes/recovery.ts';
import { batches } from '../../game/legal.ts';
import type { SolverLevel } from '../../game/levels.ts';
import { menuFor } from '../../solver/menu-game.ts';
import type { Refutation } from '../../solver/menus/selection.ts';
import type { Structure } from '../../solver/menus/structure.ts';
import type { Solver } from '../../solver/solver.ts';
import type { Evidence } from '../format.ts';
import { collection, entryCounter } from './collection.ts';
import { strategy } from './strategy.ts';

function contradictsVerdict(): never {
  throw new Error('The search for evidence contradicts the verdict.');
}

function services(solver: Solver, level: 'pir' | 'batch', t: number, meter: Meter): Evidence {
  const { k } = solver.instance.code;
  const search = solver.searches(meter).batch;
  const charge = entryCounter(meter);
  const wanted =
    level === 'pir' ? oneTo(k).map((symbol) => new Array<number>(t).fill(symbol)) : batches(k, t);
  return {
    evidence: 'services',
    batches: Array.from(wanted, (symbols) => {
      charge(t);
      return { symbols, sets: search.service(symbols, meter) ?? contradictsVerdict() };
    }),
  };
}

function structure({ m, L, services: lists, counts }: Structure): Evidence {
  return {
    evidence: 'structure',
    m,
    L,
    services: lists.flatMap((list, i) =>
      list.map((columns, at) => ({ symbol: i + 1, columns, count: counts[i][at] })),
    ),
  };
}

function clauses({ sets, obstacles, lemmas }: Refutation): Evidence {
  return {
    evidence: 'clauses',
    variables: sets,
    obstacles: obstacles.map((each) => ({ ...each, busy: each.busy.map((at) => sets[at]) })),
    lemmas,
  };
}

/** Evidence that takes no search: the solver's own structure, or a symbol in too few columns. */
export function countingEvidence(solver: Solver, t: number): Evidence | null {
  if (solver.structure && t <= solver.structure.t) return structure(solver.structure);
  const { code, sets } = solver.instance;
  const columns = code.columns.slice(sets === 'simple' ? code.k : 0);
  for (const symbol of oneTo(code.k)) {
    const { length } = columns.filter((column) => column[symbol - 1]);
    if (length < t) return { evidence: 'batch', batch: new Array<number>(length + 1).fill(symbol) };
  }
  return null;
}

/** A level's own kind of evidence for a yes. Throws if a limit is reached. */
export function evidenceFor(solver: Solver, level: SolverLevel, t: number, meter: Meter): Evidence {
  if (level === 'pir' || level === 'batch') return services(solver, level, t, meter);
  if (level === 'online' || level === 'async') return collection(solver, level, t, meter);
  if (level === 'strong')
    return { evidence: 'menu', menu: menuFor(solver, t, meter) ?? contradictsVerdict() };
  if (solver.structure && t <= solver.structure.t) return structure(solver.structure);
  const search = level === 'ml' ? 'structure' : 'distinct';
  const found = solver.menus(meter)[search]({ m: t - 1, L: 1 }, meter);
  return 'structure' in found ? structure(found.structure) : contradictsVerdict();
}

/** A level's own kind of evidence for a no. Throws if a limit is reached. */
export function evidenceAgainst(
  solver: Solver,
  level: SolverLevel,
  t: number,
  meter: Meter,
): Evidence {
  if (level === 'pir' || level === 'batch') {
    const counted = countingEvidence(solver, t);
    if (counted) return counted;
    const batch = solver.searches(meter).batch.counterexample(level, t, meter);
    return { evidence: 'batch', batch: batch ?? contradictsVerdict() };
  }
  if (level === 'online' || level === 'async') return strategy(solver, level, t, meter);
  const menus = solver.menus(meter);
  const ratio = { m: t - 1, L: 1 };
  if (level === 'distinct') {
    const found = menus.distinct(ratio, meter);
    const lists = recoverySets(solver.instance.code, solver.instance.sets, meter);
    return {
      evidence: 'cases',
      lists,
      splits: 'refute' in found ? found.refute() : contradictsVerdict(),
    };
  }
  const found = level === 'strong' ? menus.menu(t, meter) : menus.structure(ratio, meter);
  return 'refute' in found ? clauses(found.refute()) : contradictsVerdict();
}
