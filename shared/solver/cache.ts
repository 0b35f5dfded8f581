import type { LinearCode } from '../codes/code.ts';
import type { Instance } from '../codes/free-sets.ts';
import { Solver } from './solver.ts';

const keys = new WeakMap<LinearCode, string>();

function keyOf({ code, sets }: Instance): string {
  const key = code.name ?? keys.get(code) ?? `${code.field.q}/${code.columns.join('/')}`;
  keys.set(code, key);
  return `${sets} ${key}`;
}

/** The solvers used last, so that every game on a code shares one solution. */
export class SolverCache {
  private readonly solvers = new Map<string, Solver>();

  /** The solver asked for is always kept; the others stay within these bounds. */
  constructor(
    private readonly mostBytes = 64 * 2 ** 20,
    private readonly mostSolvers = 64,
  ) {}

  get(instance: Instance): Solver {
    const key = keyOf(instance);
    const solver =
      this.solvers.get(key) ?? new Solver({ code: instance.code, sets: instance.sets });
    this.solvers.delete(key);
    let bytes = 0;
    for (const other of this.solvers.values()) bytes += other.bytes;
    for (const [oldKey, old] of this.solvers) {
      if (bytes <= this.mostBytes && this.solvers.size < this.mostSolvers) break;
      bytes -= old.bytes;
      this.solvers.delete(oldKey);
    }
    this.solvers.set(key, solver);
    return solver;
  }
}

/** Where work gets the solver of a code. */
export type Solvers = Pick<SolverCache, 'get'>;
