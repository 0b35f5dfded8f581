import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openPostgres } from '../../../../server/hosting/store/postgres.ts';
import { openSqlite } from '../../../../server/hosting/store/sqlite.ts';
import type { Store } from '../../../../server/hosting/store/store.ts';
import { range } from '../../../../shared/base/arrays.ts';
import { fail, ok, unwrap } from '../../../../shared/base/result.ts';
import { READY_LESSON } from '../../../../shared/classroom/ready-lessons.ts';
import { START } from '../../../../shared/game/position.ts';
import { describePostgres, scratchDatabase } from '../../../support/postgres.ts';
import { scratchFolder } from '../../../support/server.ts';
import { request, serve } from '../../../support/moves.ts';

const SEAT = { bot: null, tokenHash: 'invite', taken: false, listing: null, wantsRematch: false };
const SETUP = { settings: { note: 'it’s "π" 🎲' }, seed: 7, verdict: { winner: null } };
const CLASS = { id: 'c', code: 'ABCDEF', tokenHash: 'teacher', stage: { run: 1 } };

const gameOf = (id: string, player = {}) => ({
  id,
  setup: SETUP,
  firstTurn: 'adversary',
  hints: true,
  seats: { adversary: SEAT, player: { ...SEAT, ...player } },
});
const winners = async (races: Promise<boolean>[]) => (await Promise.all(races)).filter(Boolean);

function storeTests(open: () => Promise<Store>) {
  async function fresh() {
    const store = await open();
    onTestFinished(() => store.close());
    return store;
  }

  test('a game comes back as saved, and each race for it has one winner', async () => {
    const store = await fresh();
    await store.create(gameOf('g'));
    expect([await store.setup('g'), await store.setup('none')]).toEqual([SETUP, null]);
    const appends = await Promise.all(
      range(5).map((n) => store.append('g', 0, request(n), 'player')),
    );
    expect(appends.filter(Boolean)).toHaveLength(1);
    await store.append('g', 1, serve(1), null);
    expect(await store.movesFrom('g', 0)).toEqual([request(appends.indexOf(true)), serve(1)]);
    expect(await store.movesFrom('g', 1)).toEqual([serve(1)]);
    expect(await winners(range(5).map(() => store.takeSeat('g', 'player', 'mine')))).toEqual([
      true,
    ]);
    expect(await winners(range(5).map(() => store.createRematch('g', gameOf('h'))))).toEqual([
      true,
    ]);
    await store.setHints('g', false);
    await store.offerRematch('g', ['player']);
    const player = { ...SEAT, tokenHash: 'mine', taken: true, wantsRematch: true };
    expect(await store.table('g')).toEqual({
      seats: { adversary: SEAT, player },
      hints: false,
      rematch: 'h',
    });
  });

  test('games expire by whether they are finished, and a move in one fails alone', async () => {
    const store = await fresh();
    const expired = async (...before: [number, number]) => {
      const ids = [];
      for await (const page of store.expiry.expire(...before)) ids.push(...page);
      return ids;
    };
    for (const id of ['open', 'over']) await store.create(gameOf(id));
    await store.append('over', 0, request(1), null);
    for (const ids of [['open', 'none'], ['open']]) await store.expiry.noteVisits(ids);
    const later = Date.now() + 1;
    expect([await expired(0, 0), await expired(later, 0)]).toEqual([[], ['open']]);
    const appends = ['open', 'over'].map((id) => store.append(id, 1, serve(1), null));
    expect(await Promise.all(appends)).toEqual([false, true]);
    expect(await expired(0, later)).toEqual(['over']);
  });

  test('open seats and waiting bots are found until their games end', async () => {
    const store = await fresh();
    await store.create(gameOf('listed', { listing: { game: 'listed' } }));
    await store.create(gameOf('bot', { bot: 'random', tokenHash: null }));
    const found = async () => [await store.openGames(0, 9), await store.gamesAwaitingBots()];
    expect(await found()).toEqual([[{ game: 'listed' }], []]);
    await store.append('listed', 0, request(1), null);
    await store.append('bot', 0, request(1), 'player');
    expect(await found()).toEqual([[], ['bot']]);
  });

  test('changes to a class take turns, and a refused one leaves nothing', async () => {
    const { classes } = await fresh();
    expect(await classes.create(CLASS, READY_LESSON)).toBe(true);
    expect(await classes.create({ ...CLASS, id: 'd' }, READY_LESSON)).toBe(false);
    const enrol = (n: number) =>
      classes.change('c', async (transaction) => {
        const name = `${(await transaction.students()).length}`;
        await transaction.enrol({ id: `s${n}`, name, tokenHash: `t${n}`, game: null });
        return n % 2 ? fail('locked', 'No.') : ok(null);
      });
    await Promise.all(range(8).map(enrol));
    const students = unwrap(
      await classes.read('c', async (transaction) => ok(await transaction.students())),
    );
    expect(students.map(({ name }) => name)).toEqual(['0', '1', '2', '3']);
  });

  test('a board falls due unless paused, and goes with its class', async () => {
    const store = await fresh();
    const { classes } = store;
    const due = 2 ** 42;
    const board = { game: 'g', class: 'c', run: 1, seq: 0, position: START, due };
    const change = (work) =>
      classes.change('c', async (transaction) => ok(await work(transaction)));
    await classes.create(CLASS, READY_LESSON);
    await change((transaction) => transaction.addGame(gameOf('g'), board));
    expect([await classes.dueGames(due - 1), await classes.dueGames(due)]).toEqual([[], [board]]);
    await change((transaction) => transaction.setPausedAt(due));
    expect(await change((transaction) => transaction.now)).toEqual(ok(due));
    expect(await classes.dueGames(due)).toEqual([]);
    await change((transaction) => transaction.delete());
    expect([await store.setup('g'), await classes.withCode(CLASS.code)]).toEqual([null, undefined]);
  });
}

describe('the store on SQLite', () => {
  storeTests(() => openSqlite(join(scratchFolder(), 'games.db')));
});

describePostgres('the store on PostgreSQL', () => {
  storeTests(async () => openPostgres(await scratchDatabase()));
});
