import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { command, table, target, type Suite } from './harness.ts';

/** Enough that starting Node and warming up each thread are a small part of the time. */
const GAMES = Number(process.env.GAMES ?? 500_000);
const PAIR = '--players smallest --adversaries random --codes simplex-3 --models async -t 3';

async function play(games: number, jobs: number) {
  const out = mkdtempSync(join(tmpdir(), 'batchgame-bench-'));
  try {
    const words = `tournament ${PAIR} --games ${games} --jobs ${jobs} --out`.split(' ');
    return { games, jobs, ...(await command([...words, out])) };
  } finally {
    rmSync(out, { recursive: true });
  }
}

export const suite: Suite = {
  async run() {
    const runs = [await play(GAMES, 1), await play(GAMES, 2), await play(GAMES / 10, 2)];
    const [one, two, short] = runs;
    table(
      'smallest against random on simplex-3, async, t=3, with every game saved',
      runs.map(({ games, jobs, seconds, megabytes }) => ({
        games,
        jobs,
        seconds: seconds.toFixed(1),
        'games a second': Math.round(games / seconds),
        'peak MB': megabytes,
      })),
    );
    const [speed, memory] = [one.seconds / two.seconds, two.megabytes / short.megabytes];
    target(`two jobs play at least 1.6 times as fast as one: ${speed.toFixed(2)}`, speed >= 1.6);
    target(
      `ten times the games take at most 1.25 times the memory: ${memory.toFixed(2)}`,
      memory <= 1.25,
    );
    target(
      'one job and two give the same standings',
      JSON.stringify(one.json) === JSON.stringify(two.json),
    );
  },
};
