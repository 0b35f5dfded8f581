import { intersects, type ColumnSet } from '../../shared/algebra/column-set.ts';
import { freeSets } from '../../shared/codes/free-sets.ts';
import { symbolLabel } from '../../shared/codes/labels.ts';
import { listed } from '../../shared/words.ts';
import type { History } from './history.ts';

/** The recovery sets of a symbol that could not be served, each with the jobs in its way. */
export interface Obstacles {
  readonly symbol: number;
  readonly title: string;
  readonly sets: readonly { readonly columns: ColumnSet; readonly blockers: string }[];
}

export function obstaclesOf({ rules, position: { active, pending } }: History): Obstacles[] {
  return [...new Set(pending)].map((symbol) => {
    const list = freeSets(rules, symbol);
    const sets = list.sets.map((columns) => {
      const jobs = active.filter((job) => intersects(job.columns, columns)).map(({ id }) => id);
      const blockers = jobs.length
        ? `blocked by job${jobs.length > 1 ? 's' : ''} ${listed(jobs)}`
        : '';
      return { columns, blockers };
    });
    const label = symbolLabel(rules.code, symbol);
    const times = pending.filter((each) => each === symbol).length;
    const ways =
      sets.length === 0
        ? 'No set is allowed for'
        : list.capped
          ? 'Some ways to get'
          : 'Every way to get';
    const title = `${ways} ${label}${times > 1 ? `, wanted ${times} times` : ''}`;
    return { symbol, title, sets };
  });
}
