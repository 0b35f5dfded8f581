import { range } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { prepareCodeSearch } from '../../../shared/code-search/code-search.ts';
import { addTally, emptyTally } from '../../../shared/code-search/tally.ts';

/** A whole search in this thread. */
export function searchAll(plan) {
  const search = unwrap(
    prepareCodeSearch({ q: 2, sample: null, steps: 1e8, certificates: false, ...plan }),
  );
  const tally = emptyTally();
  for (const part of range(search.parts)) addTally(tally, search.run(part));
  return tally;
}
