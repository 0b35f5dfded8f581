// The binary code [I B] of a bipartite graph between symbols and parities. Each edge is a simple
// recovery set, and three conditions on the graph make those sets an (m,L) structure (Theorem V.3).

import { range } from '../base/arrays.ts';
import { Meter } from '../base/meter.ts';
import { ok, type Result } from '../base/result.ts';
import { checkSize, type LinearCode } from '../codes/code.ts';
import { parityCode } from './cosets.ts';

/** A bipartite graph. Here and in its witnesses, a vertex is an index into the names of its side. */
export interface Graph {
  readonly symbols: readonly string[];
  readonly parities: readonly string[];
  /** The symbols next to each parity. */
  readonly blocks: readonly (readonly number[])[];
}

export interface Edge {
  readonly symbol: number;
  readonly parity: number;
}

/** An edge, and the edges at one symbol whose recovery sets meet its own. */
export interface EdgeConflicts {
  readonly edge: Edge;
  readonly symbol: number;
  readonly parities: readonly number[];
}

/** The best m and L of the three conditions, and where each condition is tightest. */
export interface GraphMeasure {
  /** 0 if a symbol has no edge: then the edges give no structure. */
  readonly m: number;
  readonly L: number;
  /** Condition 1: a symbol of degree m. */
  readonly sparsest: number;
  /** Condition 2: the other parities that lie on a 4-cycle with an edge. */
  readonly cycles: EdgeConflicts | null;
  /** Condition 3: the last edges of the paths of length 2 or 4 from an edge to another symbol. */
  readonly paths: EdgeConflicts | null;
}

/** The code [I B]. */
export function graphCode({ symbols, blocks }: Graph): Result<LinearCode, 'too-large'> {
  const size = checkSize(symbols.length, symbols.length + blocks.length);
  return size.ok ? ok(parityCode(symbols.length, blocks)) : size;
}

/** The parities next to each symbol. */
export function starsOf({ symbols, blocks }: Graph): number[][] {
  const stars = symbols.map((): number[] => []);
  blocks.forEach((block, parity) => block.forEach((symbol) => stars[symbol].push(parity)));
  return stars;
}

/** A parity, with the other parities at distance two and how many symbols each shares with it. */
interface Neighbourhood {
  readonly parity: number;
  readonly near: readonly number[];
  /** How many symbols each parity shares with this one. The next iteration overwrites it. */
  readonly shared: Int32Array;
  /** For each symbol, 1 if it is next to this parity. The next iteration overwrites it. */
  readonly inBlock: Uint8Array;
}

export function* neighbourhoods(graph: Graph, meter: Meter): Generator<Neighbourhood> {
  const stars = starsOf(graph);
  const shared = new Int32Array(graph.blocks.length);
  const inBlock = new Uint8Array(graph.symbols.length);
  for (const [parity, block] of graph.blocks.entries()) {
    const near: number[] = [];
    for (const symbol of block) {
      meter.spend(stars[symbol].length);
      inBlock[symbol] = 1;
      for (const other of stars[symbol]) if (other !== parity && !shared[other]++) near.push(other);
    }
    yield { parity, near, shared, inBlock };
    for (const other of near) shared[other] = 0;
    inBlock.fill(0);
  }
}

/**
 * Whether two edges' recovery sets meet. By Lemma V.2 they do if they have the same parity, or if a
 * third symbol is next to both parities.
 */
export function setsMeet({ blocks }: Graph, a: Edge, b: Edge): boolean {
  const far = new Set(blocks[b.parity]);
  return (
    a.parity === b.parity ||
    blocks[a.parity].some((via) => via !== a.symbol && via !== b.symbol && far.has(via))
  );
}

export function measureGraph(graph: Graph, meter = new Meter()): GraphMeasure {
  const { symbols, blocks } = graph;
  const stars = starsOf(graph);
  const conflicts = (edge: Edge, symbol: number): EdgeConflicts => ({
    edge,
    symbol,
    parities: stars[symbol].filter(
      (parity) =>
        (symbol !== edge.symbol || parity !== edge.parity) &&
        setsMeet(graph, edge, { symbol, parity }),
    ),
  });
  let cycles = null as EdgeConflicts | null;
  let paths = null as EdgeConflicts | null;
  const inStar = new Uint8Array(blocks.length);
  const ends = new Int32Array(symbols.length);
  for (const { parity, near, shared, inBlock } of neighbourhoods(graph, meter)) {
    for (const symbol of blocks[parity]) {
      meter.spend(symbols.length);
      for (const other of stars[symbol]) inStar[other] = 1;
      // This counts the paths of length 2. The loop adds those of length 4, whose middle symbol
      // must be neither end.
      ends.set(inBlock);
      let onCycles = 0;
      for (const other of near) {
        const middles = shared[other] - inStar[other];
        if (middles === 0) continue;
        meter.spend(blocks[other].length);
        onCycles += inStar[other];
        for (const end of blocks[other]) if (middles > inBlock[end]) ends[end]++;
      }
      for (const other of stars[symbol]) inStar[other] = 0;
      ends[symbol] = 0;
      let most = 0;
      for (let end = 1; end < ends.length; end++) if (ends[end] > ends[most]) most = end;
      if (onCycles > (cycles?.parities.length ?? 0)) cycles = conflicts({ symbol, parity }, symbol);
      if (ends[most] > (paths?.parities.length ?? 0)) paths = conflicts({ symbol, parity }, most);
    }
  }
  const sparsest = range(stars.length).reduce((a, b) =>
    stars[b].length < stars[a].length ? b : a,
  );
  const L = Math.max((cycles?.parities.length ?? 0) + 1, paths?.parities.length ?? 0);
  return { m: stars[sparsest].length, L, sparsest, cycles, paths };
}
