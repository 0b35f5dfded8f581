import type { Meter } from '../../base/meter.ts';
import type { Instance } from '../../codes/free-sets.ts';
import { Blockers } from '../search/blockers.ts';
import { Symmetry } from '../search/symmetry.ts';
import { SetSystem } from '../search/system.ts';
import { Memory } from '../search/table.ts';
import { AsyncSearch } from './async.ts';
import { BatchSearch } from './batch.ts';
import { DistanceSearch } from './distance.ts';
import { OnlineSearch } from './online.ts';

/** The exhaustive searches on one code, with the tables that they keep between questions. */
export class Searches {
  readonly memory = new Memory();
  readonly system: SetSystem;
  readonly symmetry: Symmetry;
  readonly batch: BatchSearch;
  readonly online: OnlineSearch;
  private readonly asyncs: AsyncSearch[] = [];
  private readonly distances: DistanceSearch[] = [];

  constructor(instance: Instance, meter: Meter) {
    this.system = new SetSystem(instance, this.memory, meter);
    this.symmetry = new Symmetry(this.system, meter);
    const blockers = new Blockers(this.system);
    this.batch = new BatchSearch(this.system, this.symmetry, blockers);
    this.online = new OnlineSearch(this.system, this.symmetry, blockers, meter);
  }

  async(t: number, meter: Meter): AsyncSearch {
    return (this.asyncs[t] ??= new AsyncSearch(this.system, this.symmetry, this.online, t, meter));
  }

  distance(t: number, meter: Meter): DistanceSearch {
    return (this.distances[t] ??= new DistanceSearch(
      this.system,
      this.symmetry,
      this.online,
      t,
      meter,
    ));
  }
}
