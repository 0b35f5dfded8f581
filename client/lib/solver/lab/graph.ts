import { oneTo } from '../../../../shared/base/arrays.ts';
import { attempt, Meter } from '../../../../shared/base/meter.ts';
import { fail, ok, type Result } from '../../../../shared/base/result.ts';
import { support } from '../../../../shared/codes/code.ts';
import { symbolLabel } from '../../../../shared/codes/labels.ts';
import { resolveCode, type CodeSpec } from '../../../../shared/constructions/catalogue.ts';
import { measureGraph, type Edge, type Graph } from '../../../../shared/constructions/graph.ts';
import { findSubgraphs } from '../../../../shared/constructions/subgraphs.ts';
import { within } from '../setting.ts';

export interface GraphFindings {
  /** A parity is named by its server's number. */
  readonly graph: Graph;
  /** Null if time ran out. */
  readonly measure: { m: number; L: number } | null;
  /** The edges of a C4, and of the θ with the most paths; none if there is none. Null if time ran out. */
  readonly witnesses: { c4: Edge[]; theta: Edge[] } | null;
}

const SECONDS = 5;

function witnessesIn(graph: Graph, meter: Meter): GraphFindings['witnesses'] {
  const { c4, theta } = findSubgraphs(graph, meter);
  return {
    c4: c4?.symbols.flatMap((symbol) => c4.parities.map((parity) => ({ symbol, parity }))) ?? [],
    // One path alone is no θ.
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

/** The identity's columns may stand anywhere: the first server to hold a symbol alone is its own. */
export function examineGraph(spec: CodeSpec): Result<GraphFindings> {
  const code = resolveCode(spec);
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
  const measure = attempt(() => measureGraph(graph, new Meter(within(SECONDS))));
  return ok({
    graph,
    measure: measure ? { m: measure.m, L: measure.L } : null,
    witnesses: attempt(() => witnessesIn(graph, new Meter(within(SECONDS)))) ?? null,
  });
}
