import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { log } from '../../../../server/hosting/common/log.ts';
import { FairQueue } from '../../../../server/hosting/solver/fair-queue.ts';
import { SolverPool } from '../../../../server/hosting/solver/pool.ts';
import { isHeavy, sharedRules } from '../../../../server/hosting/solver/rules.ts';
import { WorkerQueue } from '../../../../server/hosting/solver/worker-queue.ts';
import { range } from '../../../../shared/base/arrays.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { CATALOGUE, namedCode, sizeOf } from '../../../../shared/constructions/catalogue.ts';
import { START } from '../../../../shared/game/position.ts';
import { play } from '../../../../shared/game/referee.ts';
import { eventually } from '../../../support/server.ts';

const FRAIL = fileURLToPath(new URL('frail-worker.js', import.meta.url));
const game = (code: string, t = 2) => ({ code, model: 'async', t }) as const;
const TRIANGLE_VALUE = { winner: 'adversary', distance: 4 };

function poolOf(seconds: number, filename?: string) {
  const pool = new SolverPool(seconds, filename);
  onTestFinished(() => pool.close());
  return pool;
}

test('visitors take turns, and every other turn of one goes to their smallest code', () => {
  const turns = new FairQueue<string>();
  for (const settingsKey of 'aabbc')
    turns.add({ address: 'school', settingsKey, entries: 500 }, settingsKey + turns.size);
  for (const item of ['x', 'y'])
    turns.add({ address: 'school', settingsKey: 'small', entries: 6 }, item);
  for (const item of ['p', 'q'])
    turns.add({ address: 'home', settingsKey: 'd', entries: 900 }, item);
  expect(range(10).map(() => turns.take())).toEqual([
    ...'x p a0 q y b2 c4 a1 b3'.split(' '),
    undefined,
  ]);
});

test.each([
  ['dies', 'simplex-2'],
  ['runs out of memory', 'hamming-3'],
])('a worker that %s fails only its own request, and its bot still moves', async (_, code) => {
  const logged = vi.spyOn(log, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const pool = poolOf(30, FRAIL);
  const [failed, other, moved] = await Promise.allSettled([
    pool.run('advice', { settings: game(code), position: START }),
    pool.run('verdict', { settings: game('triangle') }),
    pool.run('botReply', {
      settings: game(code),
      bot: 'perfect',
      position: START,
      seed: 1,
      seq: 0,
    }),
  ]);
  expect(failed.status).toBe('rejected');
  expect(other).toMatchObject({ value: TRIANGLE_VALUE });
  expect(moved).toMatchObject({ value: { type: 'request' } });
  expect(logged).toHaveBeenCalled();
});

test('a queue stops a task that overruns, bounds its queue, and goes on', async () => {
  const queue = new WorkerQueue({ filename: FRAIL, heapMb: 96, mostWaiting: 2, idleMs: Infinity });
  onTestFinished(() => queue.close());
  const run = (code: string, timeouts: { runSeconds: number; waitSeconds?: number }) =>
    queue
      .run(
        { address: '', settingsKey: code, entries: 1 },
        { name: 'verdict', input: { settings: game(code) }, seconds: 30 },
        timeouts,
      )
      .then(
        ({ output }) => output,
        ({ failure }) => failure.error.code,
      );
  const answers = await Promise.all([
    run('subcube-2', { runSeconds: 0.5 }),
    run('triangle', { runSeconds: 60, waitSeconds: 0.01 }),
    run('triangle', { runSeconds: 60 }),
    run('triangle', { runSeconds: 60 }),
  ]);
  expect(answers).toEqual(['too-hard', 'solver-busy', TRIANGLE_VALUE, 'solver-busy']);
});

test('small codes are solved exactly while long searches wait', async () => {
  const pool = poolOf(600);
  await pool.run('verdict', { settings: game('triangle') });
  let ended = 0;
  for (const t of [18, 19, 20, 21]) {
    void pool
      .run('advice', { settings: game('simplex-6', t), position: START })
      .catch(() => null)
      .finally(() => ended++);
  }
  await eventually(() => expect(pool.queues.slow.waiting).toBe(3));
  const { value } = await pool.run('advice', { settings: game('triangle'), position: START });
  expect(value).toEqual(TRIANGLE_VALUE);
  expect(ended).toBe(0);
});

test('a heavy move is refereed on a worker, to the same ruling', async () => {
  const pool = poolOf(1);
  const rules = unwrap(sharedRules({ code: 'simplex-4', model: 'batch', t: 2 }));
  const move = { type: 'batch', symbols: [1, 2] } as const;
  expect(isHeavy(rules, move)).toBe(true);
  expect(await pool.referee(rules, START, move)).toEqual(play(rules, START, move));
});

test.each([...CATALOGUE.map(({ name }) => name), 'evasive-3-3'])(
  '%s has the size foretold',
  (name) => {
    expect(unwrap(namedCode(name))).toMatchObject(sizeOf(name));
  },
);
