// Finds the subgraphs that Corollary V.5 forbids in the graph of a code: C4 and θ(3,t).

import { Meter } from '../base/meter.ts';
import { neighbourhoods, starsOf, type Edge, type Graph } from './graph.ts';

/** A C4: each of two symbols is next to each of two parities. */
export interface FourCycle {
  readonly symbols: readonly number[];
  readonly parities: readonly number[];
}

/** A θ(3,t): t paths parity – middle.symbol – middle.parity – symbol that share only their ends. */
export interface Theta extends Edge {
  readonly middles: readonly Edge[];
  /** A symbol next to the parity and off the paths, if one was asked for. */
  readonly tail?: number;
}

export interface Subgraphs {
  readonly c4: FourCycle | null;
  /** The θ with the most paths: the graph is θ(3,L+1)-free just when L is at least their number. */
  readonly theta: Theta | null;
  /** For a C4-free graph, the least L by part (i) of the corollary, and the θ that sets it. */
  readonly corollary: { readonly L: number; readonly theta: Theta | null } | null;
}

function findFourCycle(graph: Graph, meter: Meter): FourCycle | null {
  for (const { parity, near, shared, inBlock } of neighbourhoods(graph, meter)) {
    const other = near.find((each) => shared[each] > 1);
    if (other === undefined) continue;
    const symbols = graph.blocks[other].filter((symbol) => inBlock[symbol]).slice(0, 2);
    return { symbols, parities: [parity, other] };
  }
  return null;
}

/** A largest matching of parities to the symbols that each may take, by augmenting paths. */
function largestMatching(choices: ReadonlyMap<number, number[]>, meter: Meter): Edge[] {
  const partners: number[] = [];
  const place = (parity: number, tried: Set<number>): boolean => {
    const symbols = choices.get(parity) ?? [];
    meter.spend(1 + symbols.length);
    const taken =
      symbols.find((symbol) => partners[symbol] === undefined) ??
      symbols.find((symbol) => !tried.has(symbol) && place(partners[symbol], tried.add(symbol)));
    if (taken !== undefined) partners[taken] = parity;
    return taken !== undefined;
  };
  for (const parity of choices.keys()) place(parity, new Set());
  return partners.flatMap((parity, symbol) => ({ symbol, parity }));
}

/**
 * The θ with the most paths. Two paths of length 3 share a middle vertex only if they form a C4. In
 * a graph with C4s, counting paths therefore gives only a bound, and the disjoint paths are found
 * as a matching of their middle edges.
 */
function widestTheta(graph: Graph, withTail: boolean, meter: Meter): Theta | null {
  const { blocks } = graph;
  const stars = starsOf(graph);
  const lastSteps = new Int32Array(stars.length);
  let best = null as Theta | null;
  for (const { parity, near, shared, inBlock } of neighbourhoods(graph, meter)) {
    lastSteps.fill(0);
    for (const other of near) {
      meter.spend(blocks[other].length);
      for (const end of blocks[other]) if (shared[other] > inBlock[end]) lastSteps[end]++;
    }
    for (let symbol = 0; symbol < stars.length; symbol++) {
      const width = best?.middles.length ?? 0;
      const mostPaths = blocks[parity].length - inBlock[symbol] - Number(withTail);
      if (Math.min(lastSteps[symbol], mostPaths) <= width) continue;
      const isFirstStep = (via: number): boolean => via !== symbol && inBlock[via] === 1;
      const choices = stars[symbol]
        .filter((other) => shared[other] > 0)
        .map((other): [number, number[]] => [other, blocks[other].filter(isFirstStep)]);
      const middles = largestMatching(new Map(choices), meter).slice(0, mostPaths);
      if (middles.length <= width) continue;
      const isSpare = (via: number): boolean => middles.every((middle) => middle.symbol !== via);
      const tail = withTail ? { tail: blocks[parity].filter(isFirstStep).find(isSpare) } : {};
      best = { parity, symbol, middles, ...tail };
    }
  }
  return best;
}

export function findSubgraphs(graph: Graph, meter = new Meter()): Subgraphs {
  const c4 = findFourCycle(graph, meter);
  const theta = widestTheta(graph, false, meter);
  if (c4) return { c4, theta, corollary: null };
  const tailed = widestTheta(graph, true, meter);
  return { c4, theta, corollary: { L: tailed?.middles.length ?? 1, theta: tailed } };
}
