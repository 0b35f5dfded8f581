import { attempt, Meter } from '../../../shared/base/meter.ts';
import { decode, type Decoding } from '../../../shared/codes/decoding.ts';
import { setsForTarget } from '../../../shared/codes/recovery.ts';
import type { SetRule } from '../../../shared/codes/set-rule.ts';
import type { Work } from './tasks.ts';

/** What is known of one target's sets: every legal one of at most `upTo` columns, or all of them. */
export interface Listing {
  readonly decodings: readonly Decoding[];
  readonly upTo: number | 'all';
}

const FIRST_PASS_STEPS = 1_000_000;

/** Lists the small sets of every target first, so that a budget which runs out leaves those. */
export function listSets(
  { instance: { code, sets }, limits }: Work,
  targets: readonly Uint8Array[],
  report: (update: { index: number; listing: Listing }) => void,
): void {
  const meter = new Meter(limits);
  const held = targets.map(() => 0);

  function list(index: number, rule: SetRule, within: Meter, upTo: Listing['upTo']): void {
    const others = held.reduce((sum, count) => sum + count, -held[index]);
    const decodings = setsForTarget(code, targets[index], rule, within, others).flatMap((set) => {
      within.spend(set.length * code.k);
      return decode(code, targets[index], set) ?? [];
    });
    held[index] = decodings.length;
    report({ index, listing: { decodings, upTo } });
  }

  const largest = sets === 'simple' ? 0 : Math.min(code.k, sets === 'all' ? Infinity : sets);
  for (const index of targets.keys()) {
    const part = meter.part(FIRST_PASS_STEPS);
    attempt(() => {
      for (let size = 1; size < largest; size++) list(index, size, part, size);
    });
  }
  attempt(() => targets.forEach((_, index) => list(index, sets, meter, 'all')));
}
