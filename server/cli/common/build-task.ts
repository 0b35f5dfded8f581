import { attempt, Budget } from '../../../shared/base/budget.ts';
import {
  measureFamily,
  type FamilyMeasure,
  type SubspaceFamily,
} from '../../../shared/constructions/aad.ts';
import { measureGraph, type Conditions, type Graph } from '../../../shared/constructions/graph.ts';
import {
  measurePoints,
  type PointMeasure,
  type PointSet,
} from '../../../shared/constructions/points.ts';
import { findSubgraphs, type Subgraphs } from '../../../shared/constructions/subgraphs.ts';
import { recoverySets } from '../../../shared/codes/recovery.ts';
import { measureServices } from '../../../shared/solver/menus/structure.ts';
import type { Work } from './tasks.ts';

export type Construction =
  | { readonly kind: 'aad'; readonly input: SubspaceFamily }
  | { readonly kind: 'graph'; readonly input: Graph }
  | { readonly kind: 'evasive'; readonly input: PointSet };

/** What is known so far. A part is missing until it has been computed. */
export interface Findings {
  readonly aad?: FamilyMeasure;
  readonly graph?: Conditions;
  readonly evasive?: PointMeasure;
  readonly subgraphs?: Subgraphs;
  readonly codeL?: number;
}

/** The theorem's L is found without the code, and `codeL` from the code alone. */
export function measureConstruction(
  { setting: { code }, limits }: Work,
  { kind, input }: Construction,
  report: (findings: Findings) => void,
): void {
  const budget = new Budget(limits);
  attempt(() => {
    if (kind === 'aad') report({ aad: measureFamily(input, budget) });
    if (kind === 'evasive') report({ evasive: measurePoints(input, budget) });
    if (kind === 'graph') {
      report({ graph: measureGraph(input, budget) });
      report({ subgraphs: findSubgraphs(input, budget) });
    }
    report({ codeL: measureServices(code.n, recoverySets(code, 'simple', budget), budget).L });
  });
}
