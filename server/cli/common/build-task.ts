import { attempt, Meter } from '../../../shared/base/meter.ts';
import { recoverySets } from '../../../shared/codes/recovery.ts';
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
  { instance: { code }, limits }: Work,
  { kind, input }: Construction,
  report: (findings: Findings) => void,
): void {
  const meter = new Meter(limits);
  attempt(() => {
    if (kind === 'aad') report({ aad: measureFamily(input, meter) });
    if (kind === 'evasive') report({ evasive: measurePoints(input, meter) });
    if (kind === 'graph') {
      report({ graph: measureGraph(input, meter) });
      report({ subgraphs: findSubgraphs(input, meter) });
    }
    report({ codeL: measureServices(code.n, recoverySets(code, 'simple', meter), meter).L });
  });
}
