import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { eventually } from '../support/server.ts';
import { PHONE, pickServers } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const NAMES = ['Zoë', '=1+1', '<b>李</b>'];
const tab = (page: Page, name: string) => page.getByRole('radio', { name }).check();
const tiles = (page: Page) => page.getByRole('list', { name: 'Games' }).getByRole('listitem');

async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await file.path());
}

/** A binary sum such as "a+c", as bits. */
const bits = (sum: string) => sum.split('+').reduce((all, x) => all | (1 << 'abc'.indexOf(x)), 0);

/** The fewest free servers on the board that add up to the symbol. */
async function smallestSet(page: Page, symbol: string) {
  const board = await page.getByRole('group', { name: 'Servers' }).ariaSnapshot();
  let sets = [{ servers: [] as number[], sum: 0 }];
  for (const [, server, holds] of board.matchAll(/"Server (\d+), holds ([a-c+]+)"/g)) {
    sets = sets.flatMap((set) => [
      set,
      { servers: [...set.servers, Number(server)], sum: set.sum ^ bits(holds) },
    ]);
  }
  const serving = sets.filter(({ sum }) => sum === bits(symbol));
  return serving.toSorted((a, b) => a.servers.length - b.servers.length)[0].servers;
}

/** Plays a student's games of a round to the end: the smallest free set, or else a request for a. */
async function playOut(page: Page) {
  const due = page
    .getByRole('heading', { name: /^Serve the request|^Send a request|^Vote on serving/ })
    .or(page.getByText('The answer comes when the round ends.'));
  const moves = () => page.getByText(/^Moves \d+$/).innerText();
  for (;;) {
    const words = (await due.innerText()).trim();
    if (words.startsWith('The answer')) return;
    const before = await moves();
    if (words.startsWith('Send')) await press(page, 'Request a');
    else {
      await pickServers(page, ...(await smallestSet(page, words.slice(-1))));
      await press(page, /^Serve\b/);
    }
    await eventually(async () => expect(await moves()).not.toBe(before));
  }
}

describeSite('a class', (site) => {
  it('goes through the ready lesson with a teacher and three students', async () => {
    let teacher = await site.visit('host');
    const laptop = teacher.context();
    // The test's server listens on loopback alone, and so has no address of its own to offer.
    const urls = ['http://192.0.2.7:3000', 'http://198.51.100.7:3000'];
    await laptop.route('**/api/addresses', (route) => route.fulfill({ json: { urls } }));
    await press(teacher, 'Start a class');
    const code = await teacher.locator('[data-join-code]').innerText();
    const [projector] = await Promise.all([
      laptop.waitForEvent('page'),
      teacher.getByRole('link', { name: 'Open the projector' }).click(),
    ]);
    await projector.getByRole('img', { name: `QR code for ${urls[0]}/join/${code}` }).waitFor();
    expect(await projector.getByRole('banner').count()).toBe(0);
    await teacher.getByLabel('The students’ network').selectOption({ index: 1 });
    await projector.getByRole('img', { name: `QR code for ${urls[1]}/join/${code}` }).waitFor();

    const students: Page[] = [];
    for (const name of NAMES) {
      const student = await site.visit(`join/${code.toLowerCase()}`, PHONE);
      await student.getByLabel('Your name').fill(name);
      await press(student, 'Join');
      await see(projector, name);
      students.push(student);
    }
    const all = (act: (student: Page) => Promise<unknown>) => Promise.all(students.map(act));

    async function begin(round: number) {
      await press(teacher, `Start round ${round}`);
      await all((student) => press(student, student === students[0] ? 'No' : 'Yes'));
      await see(projector, '3 of 3 have answered');
      expect(await projector.locator('main').innerText()).not.toContain('Best play');
      await press(teacher, 'Start the games');
    }

    await begin(1);
    await all(playOut);
    await see(teacher, '3 of 3 games finished');
    await press(teacher, 'End the round');
    await see(projector, 'Best play wins for the player.');
    expect(await teacher.locator('main').innerText()).not.toContain('losing move');

    await begin(2);
    await playOut(students[0]);
    await teacher.close();
    await playOut(students[1]);
    teacher = await laptop.newPage();
    await teacher.goto('host');
    await teacher.getByRole('link', { name: `Reopen ${code}` }).click();
    await see(teacher, '2 of 3 games finished');
    await tiles(teacher).first().getByRole('button', { name: 'Project' }).click();
    await see(projector, `${NAMES[2]} player`);
    await teacher.getByLabel('Pause').click();
    await see(students[2], 'Paused');
    await press(teacher, 'Resume the round');
    await playOut(students[2]);
    await press(teacher, 'End the round');
    await see(projector, 'Best play wins for the adversary.');
    expect(await projector.getByText(/^Best play wins/).allInnerTexts()).toEqual([
      'Best play wins for the player.',
      'Best play wins for the adversary.',
    ]);
    await expectAccessible(projector);
    await press(projector, 'Show the losing move');
    await see(projector, /played [23] times/);
    await see(projector, 'Step forward to see.');
    await press(projector, 'Show the next move');
    await see(projector, 'No: the game was lost already');

    await press(teacher, 'Start round 3');
    await all((student) => see(student, 'Change sides.'));
    expect(await students[0].getByRole('button', { name: 'Yes' }).count()).toBe(0);
    await expectAccessible(students[0]);
    await press(teacher, 'Start the games');
    await all((student) => press(student, 'Request a'));
    await eventually(async () => expect(await tiles(teacher).getByText('2 moves').count()).toBe(3));
    await all(async (student) => {
      await press(student, 'Request a');
      await see(student, 'Job 2');
      await press(student, /^Finish job 1/);
      await see(student, 'Send a request, or finish a job');
      await press(student, 'Request b');
      await see(student, 'You won');
    });
    await see(teacher, '3 of 3 games finished');
    await press(teacher, 'End the round');
    await see(projector, 'have a mean mark of 100%.');
    await see(students[0], 'Which job do you finish');
    await press(teacher, 'Discard the marks');
    await see(students[0], 'this round does not count');
    await see(projector, 'This round’s marks do not count.');
    await expectAccessible(students[0]);
    await expectAccessible(teacher);
    await press(teacher, 'Count the marks again');
    await see(projector, 'have a mean mark of 100%.');

    await begin(4);
    await see(teacher, '0 of 2 games finished');
    // Pairs are drawn at random. The student who leaves is one who has a partner.
    const pair = await tiles(teacher).filter({ hasNotText: '(bot)' }).textContent();
    const leaver = students[NAMES.findIndex((name) => pair!.includes(name))];
    const address = leaver.url();
    await leaver.goto('about:blank');
    await tiles(teacher).first().getByText('Away').waitFor();
    await expectAccessible(teacher);
    await press(teacher, 'Let a bot take over');
    await tiles(teacher).getByText('Away').waitFor({ state: 'detached' });
    await leaver.goto(address);
    await all(playOut);
    await see(teacher, 'Every game is over.');
    await press(teacher, 'End the round');

    await begin(5);
    await see(projector, '0 of 3 have voted');
    const wanted = await students[1].getByRole('heading', { name: /^Vote on/ }).innerText();
    const holder = new RegExp(`^Server \\d+, holds ${wanted.trim().at(-1)}$`);
    for (const student of students.slice(1)) {
      await student.getByRole('button', { name: holder }).first().click();
      await press(student, 'Serve this way: vote');
    }
    await see(projector, '2 of 3 have voted');
    await see(projector, /^To serve . from server \d$/);
    await press(teacher, 'Close the vote');
    await see(projector, '0 of 3 have voted');
    await all((student) => see(student, 'Job 1'));
    await all(playOut);
    await see(teacher, '1 of 1 game finished');
    await press(teacher, 'End the round');
    await see(projector, /^Best play wins/);

    const csv = (await download(teacher, 'Download the results')).toString();
    expect(csv).toMatch(/^\ufeffname,/);
    for (const name of ['Zoë', "'=1+1", NAMES[2]]) expect(csv).toContain(name);
    const [{ token }] = JSON.parse(
      await teacher.evaluate(() => localStorage['batchgame.v1.hosted']),
    );
    expect(projector.url() + (await projector.content())).not.toContain(token);

    await press(teacher, 'Finish the lesson');
    await teacher.getByLabel('Lesson to use').selectOption('Why sums beat copies');
    await projector.getByRole('heading', { name: 'Why sums beat copies' }).waitFor();

    await tab(teacher, 'Students');
    await press(teacher, 'Edit Zoë');
    await teacher.getByLabel('New name').fill('Zoé');
    await press(teacher, 'Rename');
    await see(students[0], 'Zoé');
    await press(teacher, 'Edit =1+1');
    await press(teacher, 'Ban');
    await press(teacher, 'Ban this browser?');
    await see(students[1], 'You cannot join this class');

    await tab(teacher, 'Results');
    await press(teacher, 'Delete the class');
    await press(teacher, /^Delete all/);
    await see(projector, 'This class is gone');
    await see(students[0], 'This class is over');
  }, 300_000);

  it('starts from any ready lesson, and keeps an edited one on offer', async () => {
    const teacher = await site.visit('host');
    const choice = teacher.getByLabel('Lesson to use');
    await choice.selectOption('The ladder of six levels');
    await press(teacher, 'Start a class');
    const heading = (name: string) => teacher.getByRole('heading', { name, level: 1 }).waitFor();
    await heading('The ladder of six levels');
    await tab(teacher, 'Lesson');
    await teacher.getByLabel('Title').fill('Week 3');
    await teacher.keyboard.press('Tab');
    await heading('Week 3');
    await choice.selectOption('Why sums beat copies');
    await heading('Why sums beat copies');
    await choice.selectOption('Your own: Week 3');
    await heading('Week 3');
  });

  it('forgets a class that was deleted while its teacher was away', async () => {
    const teacher = await site.visit('host', PHONE);
    await press(teacher, 'Start a class');
    await tab(teacher, 'Results');
    const address = teacher.url();
    const hosted = () => teacher.evaluate(() => localStorage['batchgame.v1.hosted']);
    const kept = await hosted();
    await press(teacher, 'Delete the class');
    await press(teacher, /^Delete all/);
    await eventually(async () => expect(await hosted()).toBe('[]'));

    await teacher.evaluate((text) => (localStorage['batchgame.v1.hosted'] = text), kept);
    await teacher.goto('host');
    await teacher.goto(address);
    await see(teacher, 'This class is gone');
    expect(await hosted()).toBe('[]');
  });

  it('has a lesson that is edited, saved and loaded, and a vote against the teacher', async () => {
    const teacher = await site.visit('host', PHONE);
    await press(teacher, 'Start a class');
    await see(teacher, 'Phones cannot reach this server');
    await tab(teacher, 'Lesson');
    const ready = await download(teacher, 'Save to a file');
    const load = (buffer: Buffer) =>
      teacher
        .locator('[type=file][accept*=json]')
        .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });
    await load(Buffer.from(ready.toString().replace('"online"', '"offline"')));
    await see(teacher, 'mine.json was not loaded. Round 1: "model" is not valid');

    await press(teacher, 'Edit round 1');
    await teacher.getByLabel('Code', { exact: true }).selectOption({ label: 'Your own matrix…' });
    await teacher.getByRole('textbox', { name: /^Matrix/ }).fill('1 0 1 1\n0 1 1 0');
    await tab(teacher, 'The class votes');
    await teacher.getByLabel('Opponent').selectOption('teacher');
    await teacher.getByLabel('Ask for a prediction first').uncheck();
    await teacher.getByLabel('Introduction').fill('x'.repeat(203));
    await see(teacher, 'Shorten it by 3 characters');
    await teacher.getByLabel('Introduction').fill('Beat <b>me</b>.');
    await teacher.getByLabel('Question to discuss').fill('Was that fair?');
    await teacher.getByRole('form').getByText('Best play wins for the player.').waitFor();
    await expectAccessible(teacher);
    await press(teacher, 'Save the round');
    await see(teacher, '[4,2] code, online');

    const code = await teacher.locator('[data-join-code]').innerText();
    const student = await site.visit(`join/${code}`, PHONE);
    await press(student, 'Join');
    await see(teacher, '1 student here');
    await press(teacher, 'Start round 1');
    await see(student, 'Beat <b>me</b>.');
    await press(teacher, 'Start the games');
    await press(teacher, 'Request b');
    await see(student, 'Vote on serving b');
    await press(teacher, 'End the round');
    await press(teacher, 'Stop 1 unfinished game?');
    await see(teacher, 'Round 1 is over');
    await see(student, 'Was that fair?');

    await press(teacher, 'Replay the round');
    await press(teacher, 'Discard its marks and start again?');
    await see(student, 'Beat <b>me</b>.');
    await tab(teacher, 'Results');
    await see(teacher, 'This round’s marks do not count.');

    await tab(teacher, 'Lesson');
    await load(ready);
    await teacher.getByRole('list', { name: 'Rounds' }).getByText('triangle, online').waitFor();
  });
});
