// Decides the `async` level, and which families of active sets are safe in the endless game.
//
// By Theorem IV.10 of the paper, the player wins exactly when some non-empty collection of families
// is subset-closed and extendable (Definition IV.9). The safe families form the greatest such
// collection, and the search computes as much of that fixed point as a question needs. It assumes
// that a family is safe, and records what the assumption relies on: each subfamily with one set
// fewer and, below t sets, one extension for each request. If that one is lost, the next is tried.
//
// A family is marked lost only if it fails the online test, has a lost subfamily, or has only lost
// extensions for some request. In each case the adversary wins. Once no task is left, every open
// family relies only on open families, so these and their images under the symmetries form a
// closed, extendable collection, and all of them are safe.

import { range } from '../../base/arrays.ts';
import type { Meter } from '../../base/meter.ts';
import { FamilyTable, swapToEnd } from '../search/families.ts';
import type { Symmetry } from '../search/symmetry.ts';
import type { Mask, SetSystem } from '../search/system.ts';
import type { OnlineSearch } from './online.ts';

/** A family's fields: its status, and the first of the edges from families that rely on it. */
const STATUS = 0;
const RELIED_ON = 1;

/**
 * The statuses of a family.
 * - NEW: it has not been tested.
 * - IDLE: it has passed the online test, and no task is waiting to open it.
 * - QUEUED: another family relies on it, and a task will open it.
 * - OPEN: it is assumed safe, and what it relies on is recorded or is being looked for.
 * - LOST: the adversary wins from it.
 */
const [NEW, IDLE, QUEUED, OPEN, LOST] = range(5);

/**
 * An edge's fields: the family that relies, the request, the index of the extending set in that
 * request's list, and the next edge. EDGE is the number of fields.
 */
const [FROM, REQUEST, INDEX, NEXT, EDGE] = range(5);
/** Stands for the request in an edge to a subfamily, and in the task of opening a family. */
const SUBFAMILIES = -1;

export class AsyncSearch {
  private readonly table: FamilyTable;
  private edges: Int32Array;
  private edgesEnd = EDGE;
  /**
   * The pending tasks as triples (family, request, index), by size of family. Small families go
   * first, because losing one also loses every family that contains it.
   */
  private readonly tasks: number[][];
  /** For each set, one more than the row of the family of just that set; 0 until it is needed. */
  private readonly singles: Int32Array;
  private readonly family: Int32Array;
  private readonly free: Mask;
  private readonly next: Mask;

  constructor(
    private readonly system: SetSystem,
    symmetry: Symmetry,
    private readonly online: OnlineSearch,
    private readonly t: number,
    meter: Meter,
  ) {
    this.table = new FamilyTable(system, symmetry, t, 2, meter);
    this.edges = system.memory.allocate(16 * EDGE, meter);
    this.tasks = range(t + 1).map(() => []);
    this.singles = system.memory.allocate(system.members.length, meter);
    this.family = new Int32Array(t);
    this.free = system.mask();
    this.next = system.mask();
  }

  /** Whether the player holds out for ever from these active sets, the adversary to move. */
  safe(active: readonly number[], meter: Meter): boolean {
    const row = this.visit(active, active.length, meter);
    if (this.status(row) === IDLE || this.status(row) === QUEUED) this.open(row, meter);
    while (this.status(row) !== LOST) {
      const tasks = this.tasks.find((each) => each.length > 0);
      if (!tasks) return true;
      const at = tasks.length - 3;
      this.run(tasks[at], tasks[at + 1], tasks[at + 2], meter);
      // The task is removed only after it has run, so that it runs again if a limit interrupts it.
      tasks.copyWithin(at, at + 3).length -= 3;
    }
    return false;
  }

  private status(row: number): number {
    return this.table.cells[row + STATUS];
  }

  /**
   * The row of a family, which gets the online test when it is new: the adversary need not finish
   * any job, so the free columns must serve t − size more requests online.
   */
  private visit(family: ArrayLike<number>, size: number, meter: Meter): number {
    const row = this.table.rowOf(family, size, meter);
    if (this.status(row) === NEW) {
      const free = this.system.freeAfter(family, size, this.next);
      const holdsOnline = this.online.holds(free, this.t - size, meter);
      this.table.cells[row + STATUS] = holdsOnline ? IDLE : LOST;
    }
    return row;
  }

  /** Most sets are lost as a family of one, which rules out every family that contains them. */
  private isLostAlone(set: number, meter: Meter): boolean {
    this.singles[set] ||= this.visit([set], 1, meter) + 1;
    return this.status(this.singles[set] - 1) === LOST;
  }

  private run(row: number, request: number, index: number, meter: Meter): void {
    const status = this.status(row);
    if (request !== SUBFAMILIES) {
      if (status !== LOST) this.extend(row, request, index, meter);
    } else if (status === QUEUED) {
      if (this.isReliedOn(row)) this.open(row, meter);
      else this.table.cells[row + STATUS] = IDLE;
    }
  }

  private isReliedOn(row: number): boolean {
    const { edges } = this;
    for (let edge = this.table.cells[row + RELIED_ON]; edge; edge = edges[edge + NEXT]) {
      if (this.status(edges[edge + FROM]) !== LOST) return true;
    }
    return false;
  }

  private open(row: number, meter: Meter): void {
    const { family } = this;
    const size = this.table.read(row, family);
    for (let i = 0; i < size; i++) {
      swapToEnd(family, size, i);
      const subfamily = this.visit(family, size - 1, meter);
      swapToEnd(family, size, i);
      if (this.status(subfamily) === LOST) return this.lose(row);
      this.rely(row, subfamily, SUBFAMILIES, 0, meter);
    }
    this.table.cells[row + STATUS] = OPEN;
    if (size === this.t) return;
    this.system.lists.forEach((_, request) => this.tasks[size].push(row, request, 0));
  }

  /** Relies on the request's first extension, from `from` on, that is not known to be lost. */
  private extend(row: number, request: number, from: number, meter: Meter): void {
    const { system, family, free } = this;
    const size = this.table.read(row, family);
    const list = system.lists[request];
    system.freeAfter(family, size, free);
    meter.spend(8 + ((list.length - from) >> 3));
    for (let index = from; index < list.length; index++) {
      if (!system.fits(free, list[index]) || this.isLostAlone(list[index], meter)) continue;
      family[size] = list[index];
      const extension = this.visit(family, size + 1, meter);
      if (this.status(extension) !== LOST) return this.rely(row, extension, request, index, meter);
    }
    this.lose(row);
  }

  private rely(row: number, on: number, request: number, index: number, meter: Meter): void {
    if (this.edgesEnd === this.edges.length)
      this.edges = this.system.memory.double(this.edges, meter);
    const { edges, edgesEnd: edge } = this;
    const { cells } = this.table;
    edges[edge + FROM] = row;
    edges[edge + REQUEST] = request;
    edges[edge + INDEX] = index;
    edges[edge + NEXT] = cells[on + RELIED_ON];
    cells[on + RELIED_ON] = edge;
    this.edgesEnd += EDGE;
    if (cells[on + STATUS] !== IDLE) return;
    cells[on + STATUS] = QUEUED;
    this.tasks[this.table.sizeAt(on)].push(on, SUBFAMILIES, 0);
  }

  /**
   * Marks a family as lost, with the families that rely on it as a subfamily. A family that relies
   * on a lost one as an extension gets a task to try its next set.
   */
  private lose(first: number): void {
    const { edges, table } = this;
    const lost = [first];
    table.cells[first + STATUS] = LOST;
    for (const row of lost) {
      for (let edge = table.cells[row + RELIED_ON]; edge; edge = edges[edge + NEXT]) {
        const from = edges[edge + FROM];
        if (this.status(from) === LOST) continue;
        if (edges[edge + REQUEST] === SUBFAMILIES) {
          table.cells[from + STATUS] = LOST;
          lost.push(from);
        } else {
          this.tasks[table.sizeAt(from)].push(from, edges[edge + REQUEST], edges[edge + INDEX] + 1);
        }
      }
    }
  }
}
