import { describe, expect, test } from 'vitest';
import { intersects } from '../../../shared/algebra/column-set.ts';
import { range } from '../../../shared/base/arrays.ts';
import { pick, seeded } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { recoverySets } from '../../../shared/codes/recovery.ts';
import {
  graphCode,
  measureGraph,
  setsMeet,
  type Graph,
} from '../../../shared/constructions/graph.ts';
import { findSubgraphs } from '../../../shared/constructions/subgraphs.ts';
import { readBiadjacency, readEdges } from '../../../shared/formats/read-graph.ts';
import { measureServices } from '../../../shared/solver/menus/structure.ts';

const hasSquare = (blocks: Graph['blocks']) =>
  blocks.some((a, i) => blocks.slice(0, i).some((b) => a.filter((x) => b.includes(x)).length > 1));

/** Every other one is kept C4-free as it grows. */
const GRAPHS = range(300).map((seed): Graph => {
  const random = seeded('graph', seed);
  const sizes = seed % 2 ? [4, 7, 10] : [1, 3, 4, 5];
  const [symbols, parities] = [0, 1].map(() => range(pick(sizes, random)).map(String));
  const density = 0.2 + 0.7 * random();
  const blocks = parities.map((): number[] => []);
  for (const symbol of range(symbols.length)) {
    for (const block of blocks) {
      if (random() < density) block.push(symbol);
      if (seed % 2 && hasSquare(blocks)) block.pop();
    }
  }
  return { symbols, parities, blocks };
});

const edgesOf = ({ blocks }: Graph) =>
  blocks.flatMap((block, parity) => block.map((symbol) => ({ symbol, parity })));

test('the lemma tells which simple sets intersect', () => {
  for (const graph of GRAPHS) {
    const sets = recoverySets(unwrap(graphCode(graph)), 'simple');
    const setOf = ({ symbol, parity }) =>
      sets[symbol].find((set) => set.includes(graph.symbols.length + parity + 1))!;
    const pairs = edgesOf(graph).flatMap((a) => edgesOf(graph).map((b) => [a, b]));
    expect(
      pairs.filter(([a, b]) => setsMeet(graph, a, b) !== intersects(setOf(a), setOf(b))),
    ).toEqual([]);
  }
});

test('the three conditions, and the corollary, agree with counting exclusions', () => {
  for (const graph of GRAPHS) {
    const code = unwrap(graphCode(graph));
    const { m, L } = measureServices(code.n, recoverySets(code, 'simple'));
    expect(measureGraph(graph)).toMatchObject({ m, L });
    const { c4, theta, corollary } = findSubgraphs(graph);
    expect(c4 !== null).toBe(hasSquare(graph.blocks));
    if (c4) {
      expect(new Set(c4.symbols).size + new Set(c4.parities).size).toBe(4);
      for (const parity of c4.parities)
        expect(graph.blocks[parity]).toEqual(expect.arrayContaining([...c4.symbols]));
    } else {
      expect(corollary!.L).toBe(L);
      expect(L).toBeLessThanOrEqual(theta?.middles.length ?? 1);
      if (corollary!.theta)
        expect(graph.blocks[corollary!.theta.parity]).toContain(corollary!.theta.tail);
    }
  }
});

test('the widest θ is the one that trying all sets of paths finds', () => {
  const apart = (a, b) => a.symbol !== b.symbol && a.parity !== b.parity;
  const most = (middles) =>
    Math.max(
      0,
      ...middles.map((a, i) => 1 + most(middles.slice(i + 1).filter((b) => apart(a, b)))),
    );
  for (const graph of GRAPHS) {
    const { blocks, symbols } = graph;
    const edges = edgesOf(graph);
    const middlesOf = (ends) =>
      edges.filter(
        (e) =>
          apart(e, ends) &&
          blocks[ends.parity].includes(e.symbol) &&
          blocks[e.parity].includes(ends.symbol),
      );
    const widths = blocks.flatMap((_, parity) =>
      symbols.map((_, symbol) => most(middlesOf({ symbol, parity }))),
    );
    const { theta } = findSubgraphs(graph);
    expect(theta?.middles.length ?? 0).toBe(Math.max(...widths));
    if (!theta) continue;
    expect(middlesOf(theta)).toEqual(expect.arrayContaining([...theta.middles]));
    expect(most(theta.middles)).toBe(theta.middles.length);
  }
});

describe('reading', () => {
  test.each([
    '2 1\n10 1\n10 2',
    'symbol,parity\r\n10,2\r\n2,1,,\r\n\r\n10.0,1 # note\r\n10,1',
    'My own graph\n2\t1\n10\t1\n10\t2',
    'source;target\nold town;p\n"b;c";p\n"b;c";q',
    'a 1\nb 1\nb 2',
    'parity,symbol\np,a\np,b\nq,b',
  ])('edges %j', (text) => {
    expect(unwrap(readEdges(text)).input.blocks).toEqual([[0, 1], [1]]);
  });

  test('says what it skipped', () => {
    expect(unwrap(readEdges('u v\n1 1\n3 1\n1 1')).warnings.join(' ')).toMatch(
      /Line 1 .* heading.* add nothing: 4.* No edge has symbol 2/,
    );
  });

  test('warns of names that look alike', () => {
    expect(unwrap(readEdges('ann p\nAnn q')).warnings).toEqual([
      '"ann" and "Ann" are taken for two vertices.',
    ]);
  });

  test('a biadjacency matrix may have any rank', () => {
    const { input } = unwrap(readBiadjacency('1 1 0\n1 1 0\n0 0 0'));
    expect(input.blocks).toEqual([[0, 1], [0, 1], []]);
    expect(measureGraph(input)).toMatchObject({ m: 0, sparsest: 2 });
  });

  test.each([
    [readEdges, '1 1\n2', /Line 2 has 1 entry/],
    [readEdges, '# nothing', /no edge/],
    [readBiadjacency, '1 0\n1 2', /Line 2, entry 2/],
    [readBiadjacency, '1 0 1\n1 1', /Line 2 has 2 entries/],
  ])('refuses bad text %#', (read, text, message) => {
    expect(read(text)).toMatchObject({ error: { message: expect.stringMatching(message) } });
  });
});
