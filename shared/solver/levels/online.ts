// Decides the `online` level (Definition IV.1 of the paper), and more generally whether some free
// columns can serve a number of requests that arrive one at a time.
//
// No job finishes in this game, so the past matters only through the free columns. They serve c
// requests exactly when every request has a free set that leaves columns serving c − 1, which is
// the extension property of Theorem IV.4. The search follows this recursion, and cuts a branch only
// when counting shows that too few columns are left. Columns that serve c requests also serve
// fewer, so one table, with two bounds for each state up to symmetry, answers for every t.

import type { Meter } from '../../base/meter.ts';
import type { CodewordBounds } from '../search/codeword-bounds.ts';
import type { Symmetry } from '../search/symmetry.ts';
import type { Mask, SetSystem } from '../search/system.ts';
import { StateTable } from '../search/table.ts';

/** A state's fields: the greatest count known to hold, and the least known to fail (0 if none). */
const HOLDS = 0;
const FAILS = 1;

export class OnlineSearch {
  private readonly table: StateTable;
  private readonly key: Mask;
  /** Scratch space for each number of requests left. */
  private readonly frames: { readonly next: Mask; readonly order: Int32Array }[] = [];

  constructor(
    private readonly system: SetSystem,
    private readonly symmetry: Symmetry,
    private readonly codewordBounds: CodewordBounds,
    meter: Meter,
  ) {
    this.table = new StateTable(system.words, 2, system.memory, meter);
    this.key = system.mask();
  }

  /** Whether the free columns serve any `count` requests online. */
  holds(free: Mask, count: number, meter: Meter): boolean {
    if (count <= 0) return true;
    meter.spend(16);
    if (!this.codewordBounds.allow(free, count)) return false;
    if (count === 1) return this.servesAny(free, meter);
    meter.spend(this.symmetry.group.length);
    this.symmetry.leastMask(free, this.key);
    const row = this.table.row(this.key, meter);
    const { cells } = this.table;
    if (count <= cells[row + HOLDS]) return true;
    if (cells[row + FAILS] && count >= cells[row + FAILS]) return false;
    const holds = this.search(free, count, meter);
    this.table.cells[row + (holds ? HOLDS : FAILS)] = count;
    return holds;
  }

  /** The fewest requests that beat the free columns, given that `most` do. */
  distance(free: Mask, most: number, meter: Meter): number {
    let requests = 1;
    while (requests < most && this.holds(free, requests, meter)) requests++;
    return requests;
  }

  private servesAny(free: Mask, meter: Meter): boolean {
    const { system } = this;
    for (const list of system.lists) {
      let index = 0;
      while (index < list.length && !system.fits(free, list[index])) index++;
      meter.spend(index >> 2);
      if (index === list.length) return false;
    }
    return true;
  }

  private search(free: Mask, count: number, meter: Meter): boolean {
    const { system } = this;
    const { lists, sizes } = system;
    const k = lists.length;
    const { next, order } = (this.frames[count] ??= {
      next: system.mask(),
      order: new Int32Array(k),
    });
    const columns = system.count(free);
    let largest = columns;
    meter.spend(8 * k);
    // The request that needs the most columns when repeated is the likeliest to fail, so it is
    // tried first. A set larger than `largest` would leave too few columns to repeat some request.
    for (let request = 0; request < k; request++) {
      const need = system.need(free, request, count);
      if (need > columns) return false;
      largest = Math.min(largest, columns - system.need(free, request, count - 1));
      let at = request;
      for (; at > 0 && order[at - 1] < need * k + request; at--) order[at] = order[at - 1];
      order[at] = need * k + request;
    }
    for (let turn = 0; turn < k; turn++) {
      const list = lists[order[turn] % k];
      let served = false;
      let index = 0;
      for (; !served && index < list.length && sizes[list[index]] <= largest; index++) {
        if (!system.fits(free, list[index])) continue;
        system.take(free, list[index], next);
        served = this.holds(next, count - 1, meter);
      }
      meter.spend(index >> 2);
      if (!served) return false;
    }
    return true;
  }
}
