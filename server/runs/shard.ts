/** One of `count` parts of a run, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

/** Units count from 0, and go to the shards in rotation so that costly neighbours spread out. */
export function shardOf(unit: number, count: number): number {
  return (unit % count) + 1;
}
