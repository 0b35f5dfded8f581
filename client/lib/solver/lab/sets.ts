import type { ColumnSet } from '../../../../shared/algebra/column-set.ts';
import { attempt, Meter } from '../../../../shared/base/meter.ts';
import { ok, type Result } from '../../../../shared/base/result.ts';
import { symbolVector } from '../../../../shared/codes/code.ts';
import { setsForTarget } from '../../../../shared/codes/recovery.ts';
import type { SetRule } from '../../../../shared/codes/set-rule.ts';
import { simpleSets } from '../../../../shared/codes/systematic.ts';
import { equation } from '../../../../shared/text/sums.ts';
import { settingOf, within, type Subject } from '../setting.ts';

export interface SetListing {
  /** The smallest of the sets that were found. */
  readonly shown: readonly { columns: ColumnSet; equation: string }[];
  readonly found: number;
  /** The sets that were looked for: the subject's own, unless they are out of reach. */
  readonly rule: SetRule;
}

const SECONDS = 2;

export function listSets(input: Subject & { symbol: number; most: number }): Result<SetListing> {
  const instance = settingOf(input);
  if (!instance.ok) return instance;
  const { code, sets } = instance.value;
  const target = symbolVector(code, input.symbol);
  const search = (rule: SetRule, meter: Meter): ColumnSet[] | undefined =>
    attempt(() => setsForTarget(code, target, rule, meter));

  function some(): [SetRule, ColumnSet[]] {
    const simple = sets === 'all' || sets === 'simple' ? simpleSets(code, input.symbol) : [];
    if (simple.length > 0) return ['simple', simple];
    const meter = new Meter(within(SECONDS));
    let best: [SetRule, ColumnSet[]] = [1, search(1, new Meter()) ?? []];
    for (let size = 2; size < (typeof sets === 'number' ? sets : code.k); size++) {
      const small = search(size, meter);
      if (!small) break;
      best = [size, small];
    }
    return best;
  }

  const all = search(sets, new Meter(within(SECONDS)));
  const [rule, found] = all ? [sets, all] : some();
  const shown = found
    .slice(0, input.most)
    .map((columns) => ({ columns, equation: equation(code, input.symbol, columns) }));
  return ok({ shown, found: found.length, rule });
}
