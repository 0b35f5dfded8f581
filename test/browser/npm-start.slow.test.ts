import Database from 'libsql';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lessonOf, postJson, teach } from '../support/classroom.ts';
import { NetworkProxy } from '../support/proxy.ts';
import { npmStart } from '../support/served.ts';
import { scratchFolder, visitorsOf } from '../support/server.ts';
import { PHONE, recordAt, seeWinner, serve } from './support/play.ts';
import { describeSite, press, see } from './support/site.ts';

describeSite('npm start', (site) => {
  site.tolerated = /^Requested http:\/\/127|WebSocket|Failed to load resource/;

  it('plays a game and a class by polling, through a lock, a kill and a stop', async () => {
    const db = join(scratchFolder(), 'games.db');
    let npm = await npmStart(db);
    const port = Number(new URL(npm.url).port);
    const server = visitorsOf(npm.url);
    const proxy = Object.assign(await NetworkProxy.to(port), { upgrades: 'ignore' });
    async function restart(signal: string) {
      process.kill(signal === 'SIGKILL' ? -npm.pid : npm.pid, signal);
      await npm.ended;
      npm = await npmStart(db, port);
    }

    const { id, tokens } = await server.create({ model: 'online', adversary: 'perfect' });
    const player = await site.visit(`${proxy.url}games/${id}#token=${tokens.player}`, PHONE);
    const lesson = lessonOf({ side: 'adversary' });
    const created = await postJson(server, '/api/classes', { lesson });
    const student = await site.visit(`${proxy.url}join/${created.code}`, PHONE);
    await student.getByLabel('Your name').fill('Mari');
    await press(student, 'Join');
    await see(student, 'You are in');
    await (await teach(server, created)).act({ type: 'start', run: 0, index: 0 });
    await see(student, 'Request a');
    await see(player, 'Player You to move');
    const first = (await recordAt(player)).moves[0].symbol;

    const other = new Database(db);
    other.exec('pragma busy_timeout = 60000; begin immediate');
    await Promise.all([serve(player, first), press(student, 'Request a')]);
    for (const page of [player, student]) await see(page, 'will be sent when it can');
    other.exec('rollback');
    other.close();
    for (const page of [player, student]) await see(page, '1 of 2 served');

    await restart('SIGKILL');
    await see(player, 'Player You to move');
    const second = (await recordAt(player)).moves[2].symbol;
    await serve(player, ...(second === first ? [3 - first, 3] : [second]));
    await seeWinner('player', player);

    await restart('SIGTERM');
    await press(student, 'Request b');
    await seeWinner('player', student);
    const teacher = await teach(server, created);
    await teacher.act({ type: 'end', run: 1 });
    await teacher.sees({ students: [{ name: 'Mari', score: { moves: 2 } }] });
    expect(await server.record(id)).toMatchObject({ winner: 'player', moves: { length: 4 } });
    server.hangUp();
  });
});
