import type { Budget } from '../../budget.ts';
import type { Setting } from '../../codes/free-sets.ts';
import { AsyncSearch } from '../async.ts';
import { BatchSearch } from '../batch.ts';
import { DistanceSearch } from '../distance.ts';
import { OnlineSearch } from '../online.ts';
import { Blockers } from './blockers.ts';
import { Memory } from './memory.ts';
import { Symmetry } from './symmetry.ts';
import { SetSystem } from './system.ts';

/** The exhaustive searches on one code, with the tables that they keep between questions. */
export class Searches {
  readonly memory = new Memory();
  readonly system: SetSystem;
  readonly symmetry: Symmetry;
  readonly batch: BatchSearch;
  readonly online: OnlineSearch;
  private readonly asyncs: AsyncSearch[] = [];
  private readonly distances: DistanceSearch[] = [];

  constructor(setting: Setting, budget: Budget) {
    this.system = new SetSystem(setting, this.memory, budget);
    this.symmetry = new Symmetry(this.system, budget);
    const blockers = new Blockers(this.system);
    this.batch = new BatchSearch(this.system, this.symmetry, blockers);
    this.online = new OnlineSearch(this.system, this.symmetry, blockers, budget);
  }

  async(t: number, budget: Budget): AsyncSearch {
    return (this.asyncs[t] ??= new AsyncSearch(this.system, this.symmetry, this.online, t, budget));
  }

  distance(t: number, budget: Budget): DistanceSearch {
    return (this.distances[t] ??= new DistanceSearch(
      this.system,
      this.symmetry,
      this.online,
      t,
      budget,
    ));
  }
}
