import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { range } from '../../shared/base/arrays.ts';
import { pick, seeded } from '../../shared/base/random.ts';
import { unwrap } from '../../shared/base/result.ts';
import { LONGEST_REMARK, type Lesson } from '../../shared/classroom/lesson.ts';
import { MOST_LETTERS } from '../../shared/classroom/names.ts';
import { READY_LESSON, READY_LESSONS } from '../../shared/classroom/ready-lessons.ts';
import { freeSets } from '../../shared/codes/free-sets.ts';
import { legalMoves } from '../../shared/game/legal.ts';
import type { Move } from '../../shared/game/move.ts';
import { turnOf, type Position } from '../../shared/game/position.ts';
import { checkRules, type Rules } from '../../shared/game/rules.ts';
import { lessonOf, postJson, study, teach } from '../support/classroom.ts';
import { eventually } from '../support/server.ts';
import { expectNothingClipped } from './support/layout.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const MOVES_MEASURED = 2;
const viewport = { width: 1280, height: 720 };
const ADDRESS = 'http://198.51.100.207:30000';
const REMARK = 'Which combination of servers would you recommend, and what goes wrong otherwise? '
  .repeat(3)
  .slice(0, LONGEST_REMARK);
const longName = (i: number) =>
  `${i} Wolfeschlegelsteinhausen-Warszawa`.toUpperCase().slice(0, MOST_LETTERS);

/** No text is under 20 px or clipped, and neither the page nor any part of it scrolls. */
async function expectFits(page: Page, screen: string) {
  // Components that measure their width take two frames to follow it.
  for (let frame = 0; frame < 3; frame++)
    await page.evaluate(() => new Promise(requestAnimationFrame));
  const faults = await page.evaluate(() => {
    const found = new Set<string>();
    const excess = document.documentElement.scrollHeight - innerHeight;
    if (excess > 0) found.add(`The page is ${excess} px too tall`);
    for (const element of document.body.querySelectorAll('*')) {
      if (!element.checkVisibility() || element.closest('.visually-hidden')) continue;
      const { fontSize, overflow } = getComputedStyle(element);
      const text = [...element.childNodes].find(
        (node) => node instanceof Text && node.data.trim(),
      )?.textContent;
      if (text && parseFloat(fontSize) < 20) found.add(`"${text}" is ${fontSize}`);
      const { scrollHeight, clientHeight, scrollWidth, clientWidth } = element;
      if (
        /auto|scroll/.test(overflow) &&
        (scrollHeight > clientHeight || scrollWidth > clientWidth)
      )
        found.add(`${element.className} scrolls`);
    }
    return [...found];
  });
  expect.soft(faults, screen).toEqual([]);
  await expectNothingClipped(page);
}

/** A legal move that a careless student might make. Their menu has every set on it. */
function carelessMove(rules: Rules, position: Position, seed: number): Move {
  const random = seeded(seed);
  if (rules.model !== 'strong' || position.menu)
    return pick(legalMoves(rules, position).moves, random);
  const sets = range(rules.code.k).flatMap((i) => freeSets(rules, i + 1, new Set(), 99).sets);
  return { type: 'menu', sets };
}

describeSite('the projector', (site) => {
  async function open(lesson: Lesson, size: number) {
    const created = await postJson(site.server, '/api/classes', { lesson });
    const teacher = await teach(site.server, created);
    const students = await Promise.all(
      range(size).map(async (i) => {
        const form = { code: created.code, name: longName(i) };
        return study(site.server, await postJson(site.server, '/api/classes/join', form));
      }),
    );
    const urls = [ADDRESS];
    async function visit(path: string, key: string | null = created.token) {
      const page = await site.person({ viewport });
      await page.route('**/api/addresses', (route) => route.fulfill({ json: { urls } }));
      await page.goto(`host/${created.id}${path}#key=${key}`);
      await page.locator('[data-join-code]').waitFor();
      return page;
    }

    const played = new Set<string>();
    /** Makes one careless move in each game of these students. False once all the games are over. */
    async function playOn(players: typeof students) {
      const { round, wall } = teacher.view();
      const rules = unwrap(checkRules(round!));
      const voting = round!.format === 'vote';
      let running = false;
      for (const [i, student] of players.entries()) {
        const { game } = student.view();
        const tile = wall.find(({ id }) => id === game?.id);
        if (tile?.position.ending) continue;
        running = true;
        if (!game || !tile || played.has(`${i} ${tile.id} ${tile.seq}`)) continue;
        if (turnOf(rules, tile.position) !== game.side) continue;
        played.add(`${i} ${tile.id} ${tile.seq}`);
        const move = carelessMove(rules, tile.position, 100 * i + tile.seq);
        if (voting) await student.ask('class-vote', { game: game.id, seq: tile.seq, move });
        else {
          await student.send('join', { game: game.id, token: student.token });
          await student.move(game.id, tile.seq, move);
        }
      }
      return running;
    }
    return { code: created.code as string, teacher, students, urls, visit, playOn };
  }

  /** Presses a clicker's key as a person would, after the last press has settled. */
  async function click(page: Page, key: string) {
    await page.waitForTimeout(1100);
    await page.keyboard.press(key);
  }

  it.each(READY_LESSONS)(
    'fits every screen of $title with 300 students',
    async (ready) => {
      const rounds = ready.rounds.map((round) => ({ ...round, intro: REMARK, question: REMARK }));
      const lesson = { ...ready, title: REMARK.slice(0, 120), rounds };
      const { teacher, students, visit, playOn } = await open(lesson, 300);
      const page = await visit('/projector');
      const fits = (screen: string) => expectFits(page, screen);
      await see(page, '300 students here');
      await page.getByRole('img', { name: /^QR code/ }).waitFor();
      await fits('lobby');
      await teacher.act({ type: 'set', clock: 600 });

      for (const [index, round] of rounds.entries()) {
        const run = index + 1;
        await teacher.act({ type: 'start', run: index, index, wait: true });
        await see(page, 'Start the games');
        if (round.predict) {
          await Promise.all(
            students.map((each, i) => each.ask('class-predict', { run, playerWins: i % 3 > 0 })),
          );
          await see(page, '300 of 300 have answered');
        }
        await fits(`${run}-opening`);

        await teacher.act({ type: 'play', run });
        await teacher.sees({ phase: 'playing' });
        const voting = round.format === 'vote';
        await see(page, voting ? '0 of 300 have voted' : /^0 of \d+ games finished/);
        await fits(`${run}-playing`);
        const played = teacher.view().wall.slice(0, 3);
        const seated = played.flatMap(({ sides }) => [
          sides.player.student,
          sides.adversary.student,
        ]);
        const players = students.filter(({ id }, i) => (voting ? i < 30 : seated.includes(id)));
        if (!voting) await teacher.act({ type: 'set', featured: played[0].id });
        await page.getByRole('group', { name: 'Servers' }).waitFor();
        // The first positions are measured one by one, and then the last.
        for (let turn = 0; turn < MOVES_MEASURED && (await playOn(players)); turn++) {
          await page.waitForTimeout(400);
          await fits(`${run}-game-${turn}`);
          const { ballot } = teacher.view();
          if (!ballot) continue;
          await teacher.act({ type: 'count', game: ballot.game, seq: ballot.seq });
          await see(page, '0 of 300 have voted');
        }
        if (!voting) await eventually(async () => expect(await playOn(players)).toBe(false));
        await teacher.act({ type: 'set', paused: true });
        await see(page, 'Paused');
        await fits(`${run}-paused`);
        await teacher.act({ type: 'set', paused: false });

        await teacher.act({ type: 'end', run });
        await see(page, 'How the games ended');
        await fits(`${run}-summary`);
        const { slip } = await eventually(() => {
          expect(teacher.view().debriefs).toHaveLength(run);
          return teacher.view().debriefs[index];
        });
        for (const move of slip ? [slip.seq, slip.seq + 1, slip.record.moves.length] : []) {
          await teacher.act({ type: 'set', slide: { run, part: 'slip', move } });
          await see(page, move > slip!.seq ? /^(Yes|No): / : 'Step forward to see.');
          await page.waitForTimeout(300);
          await fits(`${run}-slip-${move}`);
        }
        await teacher.act({ type: 'set', slide: { run, part: 'question', move: 0 } });
        await see(page, 'To discuss');
        await fits(`${run}-question`);
      }
      expect(teacher.view().debriefs.some(({ slip }) => slip)).toBe(true);
      for (const { socket } of students) socket.close();
    },
    600_000,
  );

  it('takes one step for a double click, a held Enter or a bouncing clicker', async () => {
    const { teacher, visit } = await open(READY_LESSON, 2);
    const page = await visit('/projector');
    async function rests(phase: string, label: string) {
      await page.getByRole('button', { name: label, disabled: false }).waitFor();
      await page.waitForTimeout(400);
      expect(teacher.view()).toMatchObject({ phase, run: 1 });
    }
    const button = page.locator('.steps button').first();
    await button.dblclick({ delay: 100 });
    await rests('predicting', 'Start the games');

    await button.focus();
    for (let repeat = 0; repeat < 50; repeat++) {
      await page.keyboard.down('Enter');
      await page.waitForTimeout(50);
    }
    await page.keyboard.up('Enter');
    await rests('playing', 'End the round');

    for (let bounce = 0; bounce < 30; bounce++)
      await page.keyboard.press('PageDown', { delay: 60 });
    await rests('playing', 'Stop 2 unfinished games?');
    await page.keyboard.press('PageUp');
    await rests('playing', 'End the round');

    await button.click();
    await button.click({ force: true });
    await rests('playing', 'Stop 2 unfinished games?');
    await button.click();
    await teacher.sees({ phase: 'debrief' });
  });

  it('follows a clicker and the console through a debrief, and never undoes a round', async () => {
    const lesson = lessonOf({ model: 'async', question: 'Why?' }, {});
    const { teacher, students, visit, playOn } = await open(lesson, 1);
    const [page, desk] = [await visit('/projector'), await visit('')];
    await click(page, 'PageDown');
    await see(page, lesson.rounds[0].intro!);
    expect(await page.locator('main').innerText()).not.toContain('always win?');
    await click(page, 'PageUp');
    await click(page, 'ArrowRight');
    await teacher.sees({ phase: 'playing', run: 1 });
    await eventually(async () => expect(await playOn(students)).toBe(false));
    await see(page, '1 of 1 game finished');
    await click(page, 'ArrowDown');
    await see(page, 'How the games ended');
    await click(page, 'PageUp');
    await click(page, 'PageDown');
    await see(page, 'Step forward to see.');
    await expectAccessible(page);
    await press(desk, 'Next move');
    await see(page, 'No: the game was lost already');
    await press(desk, 'Question');
    await page.getByRole('heading', { name: 'Why?' }).waitFor();
    await click(page, 'ArrowLeft');
    await see(page, 'The adversary wins');

    await click(page, 'b');
    await page.getByRole('heading', { level: 1 }).waitFor({ state: 'hidden' });
    await click(page, 'PageDown');
    await see(page, 'The adversary wins');
    expect(teacher.view()).toMatchObject({ phase: 'debrief', run: 1, slide: { part: 'slip' } });

    await press(desk, 'Start round 2');
    await teacher.sees({ run: 2 });
    await teacher.act({ type: 'end', run: 2 });
    await see(desk, 'The last round is over');
    await desk.getByRole('radio', { name: 'Results' }).check();
    await see(desk, 'How the games ended');
    await eventually(() => expect(teacher.view().debriefs).toHaveLength(2));
    await see(page, 'triangle, asynchronous');
    await desk.getByLabel('Debrief of').selectOption({ index: 0 });
    await press(desk, 'Question');
    await see(page, 'Earlier: triangle, asynchronous');
    await press(page, 'Back to the lesson');
    await see(page, 'Round 2: triangle, online');
  });

  it('follows a pair into their return game, hides names and notices a new network', async () => {
    const { code, teacher, students, urls, visit, playOn } = await open(
      lessonOf({ format: 'pairs' }),
      2,
    );
    const [page, desk] = [await visit('/projector'), await visit('')];
    const names = () => page.getByText(/WOLFE/).count();
    await eventually(async () => expect(await names()).toBe(2));
    urls[0] = 'http://192.0.2.7:3000';
    await page.getByRole('img', { name: `QR code for ${urls[0]}/join/${code}` }).waitFor();
    await desk.getByLabel('Hide names on the projector').click();
    await eventually(async () => expect(await names()).toBe(0));

    await teacher.act({ type: 'start', run: 0, index: 0 });
    await press(desk, 'Project');
    await see(page, 'A student player');
    expect(await names()).toBe(0);
    await desk.getByLabel('Hide names on the projector').click();
    const { adversary } = teacher.view().wall[0].sides;
    await see(page, `${adversary.name} adversary`);
    await eventually(async () => expect(await playOn(students)).toBe(false));
    await see(page, `${adversary.name} player`);
  });

  it('has no control over the class when it is opened by the view-only link', async () => {
    const { teacher, visit } = await open(lessonOf({ format: 'vote' }), 1);
    const page = await visit('/projector', teacher.view().lecternToken);
    await click(page, 'PageDown');
    await teacher.act({ type: 'start', run: 0, index: 0 });
    await see(page, '0 of 1 have voted');
    await teacher.act({ type: 'end', run: 1 });
    await teacher.act({ type: 'set', slide: { run: 1, part: 'question', move: 0 } });
    await see(page, 'To discuss');
    await click(page, 'PageUp');
    await click(page, 'PageDown');
    const controls = page.getByRole('button').or(page.getByRole('link'));
    expect(await controls.allInnerTexts()).toEqual(['Full screen']);
    expect(await page.getByRole('alert').count()).toBe(0);
    expect(teacher.view()).toMatchObject({ phase: 'debrief', slide: { part: 'question' } });
  });
});
