import { fail, ok, type Result } from '../../shared/base/result.ts';

/** One of `count` parts of a run, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

export function readShard(text: string): Result<Shard, 'bad-shard'> {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return ok({ index, count });
  return fail('bad-shard', 'It must be I/N with I from 1 to N, such as 2/8.');
}

/**
 * Units count from 0, and go to the shards in rotation so that neighbouring costly units spread
 * out.
 */
export function shardOf(unit: number, count: number): number {
  return (unit % count) + 1;
}
