import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import type { Lesson } from '../../shared/classroom/lesson.ts';
import { READY_LESSON, READY_LESSONS } from '../../shared/classroom/ready-lessons.ts';
import { openClass } from '../support/classroom.ts';
import { eventually, scratchFolder, startTestServer } from '../support/server.ts';
import { boardPlaces, expectLegibleAtEverySize, SCREENS } from './support/layout.ts';
import { serve } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const DAY_MS = 86_400_000;
const PHONE = { viewport: SCREENS[0], timezoneId: 'Asia/Tokyo', locale: 'en-GB' };
const LAPTOP = { viewport: SCREENS[1], timezoneId: 'UTC', locale: 'en-GB' };

/** Both are on `triangle`: online as the player, and asynchronous as the adversary. */
const [DEFEND, , ATTACK] = READY_LESSON.rounds.map((round) => ({ ...round, predict: false }));
const lesson = (title: string, ...rounds: Lesson['rounds']): Lesson => ({
  ...READY_LESSON,
  title,
  rounds,
});

const ROSTER = [
  'Name,Student number,Email',
  'Zoë Tamm,001,zoe@example.edu',
  '=Bo,002,bo@example.edu',
  '李伟,003,wei@example.edu',
  'Dara Okoye,004,',
];

const tab = (page: Page, name: string) => page.getByRole('radio', { name }).check();
const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { name });

async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await file.path(), 'utf8')
    .trimEnd()
    .split('\r\n');
}

async function loadLesson(page: Page, place: string, chosen: Lesson) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('region', { name: place }).getByRole('button', { name: 'Load a file' }).click(),
  ]);
  const buffer = Buffer.from(JSON.stringify(chosen));
  await chooser.setFiles({ name: 'lesson.json', mimeType: 'application/json', buffer });
}

/** The free servers on the board, and what each holds. */
async function freeServers(page: Page) {
  const board = await page.getByRole('group', { name: 'Servers' }).ariaSnapshot();
  const found = [...board.matchAll(/Server (\d), holds ([ab+]+)(?![ab+,])/g)];
  return found.map(([, server, holds]) => ({ server: Number(server), holds }));
}

/** Serves the next request as best play does: from one server if it can. */
async function serveWell(page: Page, served: number) {
  await see(page, `${served} of 2 served`);
  const wanted = (await heading(page, /^Serve the request/).innerText()).trim().slice(-1);
  const free = await freeServers(page);
  const plain = free.filter(({ holds }) => holds === wanted);
  await serve(page, ...(plain.length > 0 ? plain : free).map(({ server }) => server));
}

async function defend(page: Page) {
  for (const served of [0, 1]) await serveWell(page, served);
  await see(page, 'You won');
}

/** With one job under way, asks for its symbol again. Returns the other symbol. */
async function repeatRequest(page: Page) {
  await heading(page, 'Send a request, or finish a job').waitFor();
  const other = (await freeServers(page)).find(({ holds }) => holds.length === 1)!.holds;
  await press(page, `Request ${other === 'a' ? 'b' : 'a'}`);
  await heading(page, /^Finish a job/).waitFor();
  return other;
}

async function finishAttack(page: Page, other: string) {
  await press(page, /^Finish job 1/);
  await heading(page, 'Send a request, or finish a job').waitFor();
  await press(page, `Request ${other}`);
  await see(page, 'You won');
}

async function giveUp(page: Page) {
  await press(page, 'Give up');
  await press(page, 'Give up this game');
  await see(page, 'Mark: 0%');
  await press(page, 'Continue');
}

/** A live lesson of one round, which `play` has the students finish. */
async function teachLesson(teacher: Page, chosen: Lesson, play: () => Promise<unknown>) {
  await loadLesson(teacher, 'Next step', chosen);
  await heading(teacher, chosen.title).waitFor();
  await press(teacher, 'Start round 1');
  await press(teacher, 'Start the games');
  await play();
  await press(teacher, 'End the round');
  await press(teacher, /^Stop 1 unfinished game/);
  await press(teacher, 'Finish the lesson');
  await see(teacher, 'Between lessons');
}

/** Moves the server's calendar and leaves it running. The browsers' clocks stay where they are. */
function serverCalendar() {
  const { now } = Date;
  let ahead = 0;
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now() + ahead);
  onTestFinished(() => spy.mockRestore());
  return (time: number) => void (ahead = time - now());
}

describeSite('a course', (site) => {
  it('runs for two weeks over a restart, from the roster to the files of marks', async () => {
    site.tolerated = /WebSocket|ERR_CONNECTION|ERR_EMPTY_RESPONSE/;
    const setCalendar = serverCalendar();
    const settings = { db: join(scratchFolder(), 'course.db'), port: site.server.port };
    await site.server.close();
    site.server = await startTestServer(settings);
    onTestFinished(async () => {
      await site.server.close();
      site.server = await startTestServer();
    });

    // The first week: a roster, personal codes and a live lesson.
    const teacher = await site.visit('host', LAPTOP);
    const urls = ['http://192.168.1.7:3000'];
    await teacher.route('**/api/addresses', (route) => route.fulfill({ json: { urls } }));
    await press(teacher, 'Start a class');
    const code = await teacher.locator('[data-join-code]').innerText();
    await tab(teacher, 'Students');
    await press(teacher, 'Import a roster');
    await teacher.getByLabel('Paste names').fill(ROSTER.join('\n'));
    await press(teacher, 'Import 4 students');
    await teacher.getByRole('radio', { name: 'By code' }).click();
    await see(teacher, 'Dara Okoye');
    const codes = (await download(teacher, 'Download codes')).map((line) => line.split(','));
    const codeColumn = codes[0].findIndex((title) => /personal code/i.test(title));

    async function arrive(path: string, number: string, device = PHONE) {
      const page = await site.visit(path, device);
      await press(page, 'I have a personal code');
      const personalCode = codes.find((row) => row.includes(number))![codeColumn];
      await page.getByLabel('Personal code').fill(personalCode);
      await press(page, 'Join');
      return page;
    }

    const [zoe, bo, wei] = await Promise.all(
      ['001', '002', '003'].map((number) => arrive(`join/${code}`, number)),
    );
    for (const student of [zoe, bo, wei]) await see(student, 'You are in');
    await teachLesson(teacher, lesson('Week one', DEFEND), () =>
      Promise.all([zoe, wei].map(defend)),
    );

    // Homework is due in six days, at 20:00 UTC.
    const due = new Date(Date.now() + 6 * DAY_MS).setUTCHours(20, 0, 0, 0);
    await tab(teacher, 'Homework');
    await see(teacher, '192.168.1.7:3000, on a local network');
    await see(teacher, 'Time zone: UTC');
    await loadLesson(teacher, 'New homework', lesson('Both sides', DEFEND, ATTACK));
    await see(teacher, 'An attempt is 2 games');
    await teacher.getByLabel('Title of the homework').fill('=Final Score (1)');
    await teacher.getByLabel('Due', { exact: true }).fill(new Date(due).toISOString().slice(0, 16));
    await teacher.getByLabel('Attempts').fill('2');
    await expectAccessible(teacher);
    await press(teacher, 'Assign');
    await see(teacher, '0 of 4 students have begun');
    const link = await teacher.getByLabel('Link for students').inputValue();
    const id = link.split('/').at(-1);
    const path = `join/${code}/homework/${id}`;
    expect(link).toBe(`${urls[0]}/${path}`);

    // Zoë finds it on her class's page, and goes on in a second browser in the middle of a game.
    await zoe.getByRole('link', { name: '=Final Score (1)' }).click();
    await see(zoe, /Due .* 0?5:00 GMT\+9, in \d days/);
    await see(zoe, '2 attempts left');
    await see(zoe, DEFEND.intro!);
    await expectAccessible(zoe);
    await press(zoe, 'Start exercise 1');
    await heading(zoe, /^Serve the request/).waitFor();
    await boardPlaces(zoe);
    await serveWell(zoe, 0);
    await see(zoe, '1 of 2 served');
    await zoe.reload();
    await serveWell(zoe, 1);
    await see(zoe, 'Mark: 100%. You won without a mistake.');
    await see(zoe, DEFEND.question!);
    await expectAccessible(zoe);
    await press(zoe, 'Continue');
    await press(zoe, 'Start exercise 2');
    await see(zoe, 'This game opened with 2 moves made for you');
    await boardPlaces(zoe);
    await expectLegibleAtEverySize(zoe);
    const other = await repeatRequest(zoe);
    const zoeAtHome = await arrive(path, '001', LAPTOP);
    await finishAttack(zoeAtHome, other);
    for (const page of [zoeAtHome, zoe]) await see(page, 'Mark: 100%');
    await zoeAtHome.close();

    // Bo's second attempt is worse than the first, which counts.
    await bo.goto(path);
    await press(bo, 'Start exercise 1');
    await defend(bo);
    await press(bo, 'Continue');
    await press(bo, 'Start exercise 2');
    await giveUp(bo);
    await bo.reload();
    await heading(bo, 'Your mark: 50%').waitFor();
    await see(bo, '1 attempt left');
    await press(bo, 'Try again');
    await press(bo, 'Begin attempt 2');
    await press(bo, 'Start exercise 1');
    await giveUp(bo);
    await press(bo, 'Start exercise 2');
    await giveUp(bo);
    await see(bo, 'you have no attempt left');
    await see(bo, 'Attempt 1: 50% Counts');
    await expectLegibleAtEverySize(bo);

    // Wei is one move into the last game when the server stops, and comes back just before the end.
    await wei.goto(path);
    await press(wei, 'Start exercise 1');
    await defend(wei);
    await press(wei, 'Continue');
    await press(wei, 'Start exercise 2');
    await repeatRequest(wei);
    await tab(teacher, 'Now');
    await tab(teacher, 'Homework');
    await see(teacher, '3 of 4 students have begun');
    await site.server.close();
    await see(wei, 'No connection. Your game is safe.');
    setCalendar(due - 60_000);
    site.server = await startTestServer(settings);
    await see(wei, 'Due in under a minute');
    setCalendar(due - 3000);
    await wei.reload();
    await see(wei, 'Time is up');
    await see(wei, 'Mark: 13%');
    await press(wei, 'Continue');
    await heading(wei, 'Your mark: 57%').waitFor();

    // The second week: Dara joins too late for the homework, and in time for the lesson.
    setCalendar(due + DAY_MS);
    const dara = await arrive(path, '004');
    await see(dara, 'This homework has closed, and you had not begun it.');
    expect(await dara.getByRole('button', { name: /^Start/ }).count()).toBe(0);
    await dara.getByRole('link', { name: 'Go to your class' }).click();
    for (const student of [zoe, bo]) await student.goto(`join/${code}`);
    for (const student of [dara, zoe, bo]) await see(student, 'You are in');
    await wei.close();
    await teachLesson(teacher, lesson('Week two', ATTACK), () =>
      Promise.all(
        [bo, dara].map(async (student) => {
          await press(student, 'Request a');
          await finishAttack(student, await repeatRequest(student));
        }),
      ),
    );

    await tab(teacher, 'Gradebook');
    const table = teacher.getByRole('table', { name: 'Marks' });
    await table.waitFor();
    const rows = await table.locator('tbody tr').allInnerTexts();
    expect(rows.map((row) => row.trim().split(/\s*\t\s*/))).toEqual([
      ['=Bo', '50%', '0%', '50%', '100%'],
      ['Dara Okoye', '33%', '0%', '0%', '100%'],
      ['Zoë Tamm', '67%', '100%', '100%', '0%'],
      ['李伟', '52%', '100%', '57%', '0%'],
    ]);
    await teacher.getByText('Download for a spreadsheet, Moodle or Canvas').click();
    const moodle = teacher.getByRole('group', { name: 'Moodle' });
    expect(await moodle.innerText()).toContain('“ID number” to “useridnumber”');
    await expectAccessible(teacher);
    await press(teacher, '=Bo');
    await teacher.getByRole('dialog').getByText('=Final Score (1)').click();
    await see(teacher, 'Attempt 2: 0%');
    await see(teacher, 'You won without a mistake.');
    await expectAccessible(teacher);
    await teacher.keyboard.press('Escape');
    await press(teacher, 'Dara Okoye');
    await press(teacher, 'Excuse Week one');
    await see(teacher, 'Excused Week one');
    await teacher.keyboard.press('Escape');

    const headings = `Week one [run-1],'=Final Score (1) [${id}],Week two [run-2]`;
    expect(await download(teacher, 'Download for a spreadsheet')).toEqual([
      `\ufeffname,student number,email,${headings},mean`,
      "'=Bo,002,bo@example.edu,0,50,100,50",
      'Dara Okoye,004,,,0,100,50',
      'Zoë Tamm,001,zoe@example.edu,100,100,0,67',
      '李伟,003,wei@example.edu,100,57,0,52',
    ]);
    expect(await download(teacher, 'Download for Moodle')).toEqual([
      `ID number,Full name,${headings}`,
      "002,'=Bo,0,50,100",
      '004,Dara Okoye,-,0,100',
      '001,Zoë Tamm,100,100,0',
      '003,李伟,100,57,0',
    ]);
    expect(await download(teacher, 'Download for Canvas')).toEqual([
      `Student,ID,SIS User ID,SIS Login ID,Section,${headings.replace('Final Score', 'final score')}`,
      'Points Possible,,,,,100,100,100',
      "'=Bo,,002,bo@example.edu,,0,50,100",
      'Dara Okoye,,004,,,,0,100',
      'Zoë Tamm,,001,zoe@example.edu,,100,100,0',
      '李伟,,003,wei@example.edu,,100,57,0',
    ]);
  }, 300_000);

  it('lets the teacher close, reopen and delete homework while a student plays', async () => {
    site.tolerated = /status of 404/;
    const { created, teacher: socket } = await openClass(site.server, 0, {});
    const terms = { assignment: 'hw-test', title: 'Sums', due: Date.now() + DAY_MS, attempts: 1 };
    await socket.act({ type: 'assign', ...terms, lesson: lesson('Sums', DEFEND) });
    const student = await site.visit(`join/${created.code}/homework/hw-test`, PHONE);
    await student.getByLabel('Your name').fill('Guest');
    await press(student, 'Join');
    await press(student, 'Start exercise 1');
    await press(student, 'Give up');
    await student.keyboard.press('Enter');
    await student.getByRole('button', { name: 'Give up', exact: true }).waitFor();

    const teacher = await site.visit(`host/${created.id}#key=${created.token}`, LAPTOP);
    await tab(teacher, 'Gradebook');
    await teacher.getByText('Download for a spreadsheet, Moodle or Canvas').click();
    for (const name of ['Moodle', 'Canvas']) {
      const warned = teacher.getByRole('group', { name });
      await eventually(async () => expect(await warned.innerText()).toMatch(/has no [^]*Guest/));
    }
    await tab(teacher, 'Homework');
    await see(teacher, 'Only this computer can reach the server');
    async function moveDueDate(time: string, state: string) {
      await press(teacher, 'Change terms');
      await teacher.getByLabel('Due', { exact: true }).fill(time);
      await press(teacher, 'Save');
      await teacher.getByRole('listitem', { name: 'Sums' }).getByText(state).waitFor();
    }

    await moveDueDate('2020-01-01T12:00', 'Closed');
    await serveWell(student, 0);
    await see(student, 'Time is up');
    await moveDueDate(new Date(terms.due).toISOString().slice(0, 16), 'Open');
    await student.reload();
    await defend(student);
    await see(student, 'Mark: 100%');

    await press(teacher, 'Delete');
    await press(teacher, 'Delete it with all its games and marks?');
    await heading(teacher, 'New homework').waitFor();
    await student.reload();
    await see(student, 'This homework is not there');
  });

  it('has each kind of game on one screen of a phone', async () => {
    const { created, teacher } = await openClass(site.server, 0, {});
    const ladder = READY_LESSONS[2];
    const terms = { assignment: 'hw-test', title: 'Ladder', due: Date.now() + DAY_MS, attempts: 1 };
    expect(await teacher.act({ type: 'assign', ...terms, lesson: ladder })).toEqual({ ok: true });
    const student = await site.visit(`join/${created.code}/homework/hw-test`, PHONE);
    await press(student, 'Join');
    for (const index of ladder.rounds.keys()) {
      await press(student, `Start exercise ${index + 1}`);
      await see(student, /Your turn as/);
      expect(await boardPlaces(student)).not.toEqual({});
      await giveUp(student);
    }
    await heading(student, 'Your mark: 0%').waitFor();
  });
});
