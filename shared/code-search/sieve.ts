// A sieve, or quick test, that rules out small binary codes that are not t-asynchronous. A code
// search meets millions of them, and this is many times faster than building a solver for each.
//
// For t = 3 it is exact: it computes the greatest subset-closed, extendable collection
// (Theorem IV.10 of the paper) on a graph of bit masks. For a larger t it tests a necessary
// condition. Any code that it cannot handle passes.

import type { LinearCode } from '../codes/code.ts';

/** A set is stored as the bits of one word, and the graph on the sets as a full bit matrix. */
const MOST_COLUMNS = 20;
const MOST_SETS = 1024;

const masks = new Int32Array(MOST_SETS);
const requests = new Int32Array(MOST_SETS);
const graph = new Int32Array((MOST_SETS * MOST_SETS) / 32);

/**
 * Fills `masks` and `requests` with the independent sets that sum to a unit vector, which over
 * GF(2) are the minimal recovery sets. Returns their number, even if they did not all fit.
 */
function listSets({ k, n, columns }: LinearCode): number {
  // By depth: each column modulo those chosen, which is zero if it depends on them.
  const reduced = new Int32Array(n * (k + 1));
  const vectors = columns.map((column) =>
    column.reduce((bits, entry, i) => bits | (entry << i), 0),
  );
  reduced.set(vectors);
  let count = 0;
  function extend(from: number, depth: number, mask: number, sum: number): void {
    for (let j = from; j < n; j++) {
      const pivot = reduced[depth * n + j];
      if (!pivot) continue;
      const total = sum ^ vectors[j];
      if (!(total & (total - 1)) && count++ < MOST_SETS) {
        masks[count - 1] = mask | (1 << j);
        requests[count - 1] = total;
      }
      if (depth + 1 === k) continue;
      for (let other = j + 1; other < n; other++) {
        const vector = reduced[depth * n + other];
        reduced[(depth + 1) * n + other] = vector & pivot & -pivot ? vector ^ pivot : vector;
      }
      extend(j + 1, depth + 1, mask | (1 << j), total);
    }
  }
  extend(0, 0, 0, 0);
  return count;
}

/** The support of each codeword, by its message. */
function codewordsOf({ k, columns }: LinearCode): Int32Array {
  const codewords = new Int32Array(2 ** k);
  for (let i = 0; i < k; i++) {
    const row = columns.reduce((bits, column, j) => bits | (column[i] << j), 0);
    for (let message = 0; message < 1 << i; message++)
      codewords[message | (1 << i)] = codewords[message] ^ row;
  }
  return codewords;
}

/** Two more jobs need minimum distance 2 on the free columns, which rules out most large sets. */
function leavesTwo(codewords: Int32Array, free: number): boolean {
  for (let message = 1; message < codewords.length; message++) {
    const left = codewords[message] & free;
    if (!(left & (left - 1))) return false;
  }
  return true;
}

/**
 * Whether the columns in `free` are 3-asynchronous. Disjoint sets are joined by edges, and an edge
 * is removed if some request has no set that completes it to a triangle. When no more can be
 * removed, the remaining edges are the safe families of two sets, so the answer is whether any
 * remain.
 */
function holdsThree(count: number, free: number, codewords: Int32Array): boolean {
  const all = codewords.length - 1;
  const ids: number[] = [];
  for (let set = 0; set < count; set++) {
    if (!(masks[set] & ~free) && leavesTwo(codewords, free & ~masks[set])) ids.push(set);
  }
  const words = (ids.length + 31) >> 5;
  const edges: number[] = [];
  const flip = (a: number, b: number): void => {
    graph[a * words + (b >> 5)] ^= 1 << b;
    graph[b * words + (a >> 5)] ^= 1 << a;
  };
  graph.fill(0, 0, ids.length * words);
  for (let a = 0; a < ids.length; a++) {
    for (let b = 0; b < a; b++) {
      if (masks[ids[a]] & masks[ids[b]]) continue;
      flip(a, b);
      edges.push(a * MOST_SETS + b);
    }
  }
  for (let left = edges.length; left > 0;) {
    let kept = 0;
    for (let at = 0; at < left; at++) {
      const a = (edges[at] / MOST_SETS) | 0;
      const b = edges[at] % MOST_SETS;
      let served = 0;
      for (let w = 0; w < words; w++) {
        for (let both = graph[a * words + w] & graph[b * words + w]; both; both &= both - 1) {
          served |= requests[ids[32 * w + 31 - Math.clz32(both & -both)]];
        }
      }
      if (served === all) edges[kept++] = edges[at];
      else flip(a, b);
    }
    if (kept === left) return true;
    left = kept;
  }
  return false;
}

/** False only if the code is not t-asynchronous. */
export function mayBeAsync(code: LinearCode, t: number): boolean {
  if (t < 3 || code.field.q > 2 || code.n > MOST_COLUMNS) return true;
  const count = listSets(code);
  if (count > MOST_SETS) return true;
  const codewords = codewordsOf(code);
  if (!holdsThree(count, -1, codewords)) return false;
  if (t === 3) return true;
  // t requests for one symbol need t disjoint sets. Any one of those jobs may never finish, so the
  // columns outside its set must be (t − 1)-asynchronous, and therefore 3-asynchronous.
  const usable: boolean[] = [];
  function packs(request: number, from: number, busy: number, left: number): boolean {
    for (let set = from; left > 0 && set < count; set++) {
      if (requests[set] !== request || masks[set] & busy) continue;
      usable[set] ??= holdsThree(count, ~masks[set], codewords);
      if (usable[set] && packs(request, set + 1, busy | masks[set], left - 1)) return true;
    }
    return left === 0;
  }
  for (let request = 1; request < codewords.length; request *= 2)
    if (!packs(request, 0, 0, t)) return false;
  return true;
}
