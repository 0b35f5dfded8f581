import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { range } from '../../shared/base/arrays.ts';
import { openClass } from '../support/classroom.ts';
import { workbook } from '../support/workbook.ts';
import { PHONE } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section
    Points Possible,,,,
"Müller, Zoë",4411,00123456,zoe@example.edu,Coding
"King, Ada",4412,20456789,ada@example.edu,Coding
"Ito, Ben",4413,1.23E+08,ben@example.edu,Coding
"Student, Test",4499,,9f8e7d6c,Coding`;

const showTab = (page: Page, name: string) => page.getByRole('radio', { name }).check();

async function confirm(page: Page, label: string, question: string) {
  await press(page, label);
  await press(page, question);
}

async function joinAs(page: Page, name: string) {
  await page.getByLabel('Your name').fill(name);
  await press(page, 'Join');
}

async function seeJoined(page: Page, name: string) {
  await see(page, 'You are in');
  await page.getByText(name, { exact: true }).waitFor();
}

async function personalCodeOn(page: Page) {
  await page.getByText('Your personal code').click();
  return page.getByText(/^\w{3}-\w{3}-\w{3}$/).innerText();
}

describeSite('who is who', (site) => {
  site.tolerated = /status of 4/;

  /** A new class, whose console has been opened by its private link. */
  async function newClass() {
    const { created, teacher: socket } = await openClass(site.server, 0, {});
    const teacher = await site.visit(`host/${created.id}#key=${created.token}`);
    await showTab(teacher, 'Students');
    const phone = (rest = '') => site.visit(`join/${created.code}${rest}`, PHONE);
    const names = () =>
      socket
        .view()
        .students.map(({ name }) => name)
        .sort();
    return { ...created, socket, teacher, phone, names };
  }

  it('imports a roster after a preview, and lets students in as its entries', async () => {
    const { teacher, socket, phone, code, names } = await newClass();
    await press(teacher, 'Import a roster');
    const buffer = Buffer.from(CANVAS, 'latin1');
    await teacher
      .getByLabel('Or choose a file')
      .setInputFiles({ name: 'grades.csv', mimeType: 'text/csv', buffer });
    await see(teacher, 'does not name its alphabet');
    await see(teacher, 'Row 5 cannot be imported');
    expect(await teacher.getByRole('button', { name: 'Import 3 students' }).isDisabled()).toBe(
      true,
    );
    await expectAccessible(teacher);
    await teacher.getByRole('combobox', { name: /^ID/ }).selectOption('number');
    await teacher.getByRole('cell', { name: '4413' }).waitFor();
    await teacher.getByRole('combobox', { name: /^SIS User ID/ }).selectOption('number');
    await showTab(teacher, 'Lesson');
    await showTab(teacher, 'Students');
    await press(teacher, 'Leave out 1 row');
    await press(teacher, 'Import 2 students');
    await see(teacher, '00123456 · zoe@example.edu');
    await showTab(teacher, 'The roster');
    await socket.sees({ joining: 'roster' });

    const zoe = await phone();
    await joinAs(zoe, 'Nobody');
    await see(zoe, 'not on your teacher’s list');
    await joinAs(zoe, '00123456');
    await seeJoined(zoe, 'Zoë Müller');
    await see(teacher, '2 students, 1 present, 1 not joined');

    await showTab(teacher, 'By code');
    await socket.sees({ joining: 'code' });
    const [saved] = await Promise.all([
      teacher.waitForEvent('download'),
      press(teacher, 'Download codes'),
    ]);
    const line = /Ada King,20456789,ada@example.edu,\w+,([\w-]+),http.*(#code=\1)/;
    const [, adaCode, fragment] = line.exec(readFileSync(await saved.path(), 'utf8'))!;
    await teacher.evaluate(() => (window.print = () => {}));
    await press(teacher, 'Print codes');
    await teacher.emulateMedia({ media: 'print' });
    await see(teacher, adaCode);
    expect(await teacher.getByRole('main').isVisible()).toBe(false);
    await teacher.emulateMedia({ media: 'screen' });

    const ada = await phone();
    await joinAs(ada, 'Ada King');
    await ada.getByLabel('Personal code').fill('CCC-CCC-CCC');
    await press(ada, 'Join');
    await see(ada, 'Nobody in this class has that personal code');
    await ada.getByLabel('Personal code').fill(adaCode.toLowerCase());
    await expectAccessible(ada);
    await press(ada, 'Join');
    await seeJoined(ada, 'Ada King');

    // A personal link opens its own student, even in a browser that is somebody else's.
    await zoe.goto(`join/${code}${fragment}`);
    await seeJoined(zoe, 'Ada King');
    expect(zoe.url()).not.toContain('#');
    expect(names()).toEqual(['Ada King', 'Zoë Müller']);

    await press(teacher, 'Edit Ada King');
    await see(teacher, `Personal code: ${adaCode}`);
    await expectAccessible(teacher);
    await confirm(teacher, 'Sign out', 'Sign out everywhere?');
    await see(ada, 'Your teacher signed you out');
    await see(teacher, 'Give them their new personal code');
    expect(await teacher.getByLabel('Personal link').inputValue()).not.toContain(adaCode);
    await see(await phone(fragment), 'Nobody in this class has that personal code');
  });

  it('reads a large workbook, and finds one student among 300', async () => {
    const { teacher } = await newClass();
    const word = (number: number) =>
      [...String(number)].map((digit) => 'abcdefghij'[+digit]).join('');
    const rows = range(300).map((at) => [
      `Zoë M${word(at)}`,
      { padded: 1000 + at },
      'x'.repeat(3000),
    ]);
    const buffer = workbook({ List: [['Name', 'Student ID', 'Notes'], ...rows] });
    await press(teacher, 'Import a roster');
    await teacher
      .getByLabel('Or choose a file')
      .setInputFiles({ name: 'list.xlsx', mimeType: 'application/zip', buffer });
    await press(teacher, 'Import 300 students');
    await see(teacher, '00001299');
    await teacher.getByLabel('Search').fill('zoe 1234');
    await see(teacher, '1 found of 300 students');
    await see(teacher, 'Zoë Mcde');
  });

  it('gives a student their record on a new browser, by their code or by the teacher', async () => {
    const { teacher, phone, names } = await newClass();
    const first = await phone();
    await joinAs(first, 'Ana');
    const personalCode = await personalCodeOn(first);
    await expectAccessible(first);
    async function asAna() {
      const page = await phone();
      await joinAs(page, 'ana');
      await see(page, 'has joined already');
      return page;
    }

    const second = await asAna();
    await expectAccessible(second);
    await press(second, 'That is me');
    await second.getByLabel('Personal code').fill(personalCode);
    await second.keyboard.press('Enter');
    await seeJoined(second, 'Ana');

    await showTab(teacher, 'Lesson');
    const third = await asAna();
    for (const answer of ['Deny', 'Approve']) {
      await press(third, 'That is me');
      await press(third, 'Ask my teacher instead');
      await see(third, 'Waiting for your teacher');
      await third.reload();
      const claim = await third.locator('strong').innerText();
      await expectAccessible(third);
      await see(teacher, `A browser that shows ${claim} asks to be Ana`);
      await expectAccessible(teacher);
      await press(teacher, `${answer} ${claim}`);
      if (answer === 'Approve') break;
      await see(third, 'did not approve');
      await press(third, 'Join again');
      await joinAs(third, 'Ana');
    }
    await seeJoined(third, 'Ana');
    await third.reload();
    await seeJoined(third, 'Ana');
    expect(names()).toEqual(['Ana']);

    const fourth = await asAna();
    await press(fourth, 'I am someone else');
    await seeJoined(fourth, 'ana 2');
    await showTab(teacher, 'Students');
    await teacher.getByText('1 student may have joined twice').click();
    await confirm(teacher, 'Merge', 'Merge for good?');
    await seeJoined(fourth, 'Ana');
    await expect.poll(names).toEqual(['Ana']);
  });

  it('tells a new name from a new person on a shared computer', async () => {
    const { teacher, phone, names } = await newClass();
    const shared = await phone();
    await joinAs(shared, 'A'.repeat(33));
    await see(shared, 'at most 32 characters');
    expect(await shared.getByLabel('Your name').inputValue()).toHaveLength(33);
    await joinAs(shared, 'Ana');
    await press(shared, 'Leave this class');
    await joinAs(shared, 'Ana Núñez');
    await see(shared, 'Are you Ana?');
    await expectAccessible(shared);
    await press(shared, 'Yes, that is me');
    await seeJoined(shared, 'Ana Núñez');

    await press(shared, 'Not you?');
    await press(teacher, 'Edit Ana Núñez');
    await teacher.getByLabel('New name').fill('A'.repeat(33));
    await press(teacher, 'Rename');
    await see(teacher, 'at most 32 characters');
    await teacher.getByLabel('New name').fill('Ana N.');
    await press(teacher, 'Rename');
    await expect.poll(names).toEqual(['Ana N.']);
    await press(shared, 'Continue as Ana Núñez');
    await seeJoined(shared, 'Ana N.');

    await press(shared, 'Not you?');
    await joinAs(shared, 'Ben');
    await press(shared, 'No, I am someone else');
    await seeJoined(shared, 'Ben');
    const otherTab = await shared.context().newPage();
    await otherTab.goto('join');
    await personalCodeOn(otherTab);
    await press(otherTab, 'Sign out');
    await joinAs(shared, 'Cy');
    await seeJoined(shared, 'Cy');
    await expect.poll(names).toEqual(['Ana N.', 'Ben', 'Cy']);
  });

  it('carries the class to another device, and only its projector to the lectern', async () => {
    const { teacher, socket, id, token, code } = await newClass();
    await showTab(teacher, 'Access');
    expect(teacher.url()).not.toContain('#');
    expect(await teacher.content()).not.toContain(token);
    async function linkTo(name: string) {
      await press(teacher, `Show the ${name}`);
      const link = await teacher.getByLabel(`The ${name}`).inputValue();
      return link.slice(link.indexOf('host/'));
    }
    const [full, viewOnly] = [await linkTo('private link'), await linkTo('view-only link')];
    await expectAccessible(teacher);
    await teacher.getByLabel('Keep until').fill(`${new Date().getFullYear() + 2}-06-30`);
    await press(teacher, 'Save the date');
    await see(teacher, 'It is kept until at least June 30');

    const laptop = await site.visit(`host/${id}`);
    await see(laptop, 'batchgame classes');
    await expectAccessible(laptop);
    await laptop.goto(full.slice(0, -3));
    await see(laptop, 'The link is incomplete');
    await laptop.goto(full);
    await see(laptop, 'Open the projector');
    // Neither a view-only key nor a wrong one takes the place of the full key.
    for (const link of [viewOnly, viewOnly.replace('/projector', ''), full.slice(0, -3)]) {
      await laptop.goto(link);
      await laptop.waitForURL((url) => !url.hash);
    }
    await laptop.goto('host');
    await laptop.getByRole('link', { name: code }).click();
    await see(laptop, 'Open the projector');

    const lectern = await site.visit(viewOnly);
    await lectern.waitForURL((url) => !url.hash);
    await lectern.goto('host');
    await see(lectern, 'Teach a class');
    expect(await lectern.getByText(code).count()).toBe(0);
    await lectern.goto(`host/${id}`);
    await lectern.getByRole('link', { name: 'the projector' }).click();
    await lectern.reload();
    await see(lectern, code);
    await confirm(teacher, 'Renew the view-only link', 'Stop the old link?');
    await see(lectern, 'has been renewed');
    await expect.poll(() => viewOnly.endsWith(socket.view().lecternToken!)).toBe(false);
    await lectern.goto(`host/${id}/projector#key=${socket.view().lecternToken}`);
    await see(lectern, code);
  });
});
