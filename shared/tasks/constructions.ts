// Tasks that build a code from subspaces, points or a graph, and measure such constructions.

import { oneTo } from '../base/arrays.ts';
import { attempt, Meter } from '../base/meter.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { matrixOf, support, type LinearCode, type Matrix } from '../codes/code.ts';
import { symbolLabel } from '../codes/labels.ts';
import { checkFitsPage } from '../codes/preview.ts';
import { recoverySets } from '../codes/recovery.ts';
import {
  measureSubspaces,
  subspaceCode,
  type SubspaceFamily,
  type SubspaceMeasure,
} from '../constructions/aad.ts';
import {
  graphCode,
  measureGraph,
  type Edge,
  type Graph,
  type GraphMeasure,
} from '../constructions/graph.ts';
import {
  measurePoints,
  pointSubspaces,
  type PointMeasure,
  type PointSet,
} from '../constructions/points.ts';
import { findSubgraphs, type Subgraphs } from '../constructions/subgraphs.ts';
import { readPoints, readSubspaces, type WithWarnings } from '../formats/read-geometry.ts';
import { readBiadjacency, readEdges } from '../formats/read-graph.ts';
import { measureServices } from '../solver/menus/structure.ts';
import { codeTask, stageMeter, type CodeInput, type TaskContext } from './task.ts';

const GRAPH_SECONDS = 5;

export type ConstructionKind = 'aad' | 'points' | 'edges' | 'biadjacency';

type ConstructionText = { kind: ConstructionKind; text: string };

function matrixFrom<T>(
  read: Result<WithWarnings<T>>,
  build: (input: T) => Result<LinearCode>,
): Result<WithWarnings<Matrix>> {
  if (!read.ok) return read;
  const code = build(read.value.input);
  if (!code.ok) return code;
  const fits = checkFitsPage(code.value, 'batchgame build');
  return fits.ok ? ok({ input: matrixOf(code.value), warnings: read.value.warnings }) : fits;
}

/** The matrix that a construction makes of a text. */
export function constructTask({ kind, text }: ConstructionText): Result<WithWarnings<Matrix>> {
  if (kind === 'aad') return matrixFrom(readSubspaces(text), subspaceCode);
  if (kind === 'points')
    return matrixFrom(readPoints(text), (set) => subspaceCode(pointSubspaces(set)));
  return matrixFrom(kind === 'edges' ? readEdges(text) : readBiadjacency(text), graphCode);
}

export type Construction =
  | { readonly kind: 'aad'; readonly input: SubspaceFamily }
  | { readonly kind: 'graph'; readonly input: Graph }
  | { readonly kind: 'evasive'; readonly input: PointSet };

/** What is known so far. A part is missing until it has been computed. */
export interface ConstructionFindings {
  readonly aad?: SubspaceMeasure;
  readonly graph?: GraphMeasure;
  readonly evasive?: PointMeasure;
  readonly subgraphs?: Subgraphs;
  readonly codeL?: number;
}

/**
 * Reports the L that the construction's theorem gives, and then `codeL`, which is measured on the
 * code itself as an independent check.
 */
export const measureConstructionTask = codeTask<
  CodeInput & Construction,
  null,
  ConstructionFindings
>(({ kind, input }, { code, limits, report }) => {
  const meter = new Meter(limits);
  attempt(() => {
    if (kind === 'aad') report({ aad: measureSubspaces(input, meter) });
    if (kind === 'evasive') report({ evasive: measurePoints(input, meter) });
    if (kind === 'graph') {
      report({ graph: measureGraph(input, meter) });
      report({ subgraphs: findSubgraphs(input, meter) });
    }
    report({ codeL: measureServices(code.n, recoverySets(code, 'simple', meter), meter).L });
  });
  return ok(null);
});

interface GraphFindings {
  /** A parity is named by its server's number. */
  readonly graph: Graph;
  /** Null if time ran out. */
  readonly measure: { m: number; L: number } | null;
  /** The edges of a C4, and of the θ with the most paths; none if there is none. Null if time ran out. */
  readonly witnesses: { c4: Edge[]; theta: Edge[] } | null;
}

function witnessesIn(graph: Graph, meter: Meter): GraphFindings['witnesses'] {
  const { c4, theta } = findSubgraphs(graph, meter);
  return {
    c4: c4?.symbols.flatMap((symbol) => c4.parities.map((parity) => ({ symbol, parity }))) ?? [],
    // A θ needs at least two paths.
    theta:
      theta && theta.middles.length > 1
        ? theta.middles.flatMap((middle) => [
            { symbol: middle.symbol, parity: theta.parity },
            middle,
            { symbol: theta.symbol, parity: middle.parity },
          ])
        : [],
  };
}

/**
 * The graph of a systematic binary code. The identity's columns may be anywhere: the first server
 * that holds a symbol alone counts as that symbol, and every other server is a parity.
 */
export function codeGraphTask(input: CodeInput, context: TaskContext): Result<GraphFindings> {
  const code = context.buildCode(input.code);
  if (!code.ok) return code;
  const { k, field, columns } = code.value;
  if (field.q !== 2) return fail('no-graph', 'Only a binary code has a graph.');
  const symbols = oneTo(k).map((symbol) => symbolLabel(code.value, symbol));
  const unheld = new Set(symbols.keys());
  const parities: string[] = [];
  const blocks: number[][] = [];
  for (const [j, column] of columns.entries()) {
    const block = support(column).map((symbol) => symbol - 1);
    if (block.length === 1 && unheld.delete(block[0])) continue;
    parities.push(String(j + 1));
    blocks.push(block);
  }
  for (const symbol of unheld) {
    const cause = `no server holds ${symbols[symbol]} alone`;
    return fail('no-graph', `Only a systematic code has a graph, and here ${cause}.`);
  }
  const graph = { symbols, parities, blocks };
  const measure = attempt(() => measureGraph(graph, stageMeter(context, GRAPH_SECONDS)));
  return ok({
    graph,
    measure: measure ? { m: measure.m, L: measure.L } : null,
    witnesses: attempt(() => witnessesIn(graph, stageMeter(context, GRAPH_SECONDS))) ?? null,
  });
}
