import type { ConstructionKind } from '../../../shared/tasks/constructions.ts';

/** The constructions that start from text, each with an example to edit. */
export const CONSTRUCTIONS = {
  aad: {
    name: 'An AAD family',
    help: 'Subspaces of GF(q)ⁿ, each by a basis. Each vector is a symbol, and each coset a parity.',
    example: '{"q": 2, "n": 3, "subspaces": [\n  [[1,0,0]],\n  [[0,1,0]],\n  [[0,0,1]]\n]}',
  },
  edges: {
    name: 'A graph, by its edges',
    help: 'A line “symbol parity” for each edge. A parity server holds the sum of its neighbours.',
    example: 'a p\nb p\nb q\nc q\nc r\na r',
  },
  biadjacency: {
    name: 'A graph, by its matrix',
    help: 'A row for each symbol and a column for each parity, with 1 for an edge.',
    example: '1 0 1\n1 1 0\n0 1 1',
  },
  points: {
    name: 'A point set',
    help: 'Points of PG(n,q). The fewer of them lie on one line, the more requests the code serves.',
    example: '{"q": 3, "n": 2, "points": [\n  [0,0,1], [1,1,1], [2,1,1]\n]}',
  },
} satisfies Record<ConstructionKind, object>;
