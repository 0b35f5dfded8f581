import { expect, it } from 'vitest';
import { fillForm, PHONE } from './support/play.ts';
import { describeSite, expectAccessible, press, see } from './support/site.ts';

describeSite('a matrix from a file', (site) => {
  it('is chosen or dropped, previewed, and refused if the server could not take it', async () => {
    const page = await site.visit('', PHONE);
    await fillForm(page, 'Your own matrix…', 2);
    const choose = (buffer: Buffer) =>
      page.locator('[type=file]').setInputFiles({ name: 'g.txt', mimeType: 'text/plain', buffer });

    await choose(Buffer.from('\ufeff1 0 1 0\r\n0 1 1 0\r\n', 'utf16le'));
    await see(page, '2 × 4, with binary entries');
    await see(page, 'Read as plain rows.');
    await see(page, 'Column 4 is zero');
    await expectAccessible(page);

    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['1 1 1 1 1\n'], 'h.txt'));
      return transfer;
    });
    await page.getByRole('textbox', { name: 'Matrix' }).dispatchEvent('drop', { dataTransfer });
    await see(page, '1 × 5, with binary entries');
    await page.getByLabel('parity-check').check();
    await see(page, '4 × 5, with binary entries');
    await page.getByLabel('parity-check').uncheck();

    const row = (i: number) => `${'0'.repeat(i)}1${'0'.repeat(9 - i)}`.repeat(6000);
    await choose(Buffer.from(Array.from({ length: 10 }, (_, i) => row(i)).join('\n')));
    await see(page, 'This 10 × 60000 matrix is too large to send');
    expect(await page.getByRole('button', { name: 'Start the game' }).isDisabled()).toBe(true);
    await press(page, 'Remove');
    await see(page, '1 × 5, with binary entries');
  });

  it('replaces the example when it is pasted, and adds to any other text', async () => {
    const page = await site.visit('lab', { ...PHONE, permissions: ['clipboard-write'] });
    await press(page, 'Paste your own matrix');
    const box = page.locator('textarea:focus');
    for (const text of ['1 0 0\n0 1 1', '\n0 0 1']) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await box.press('ArrowRight');
      await box.press('ControlOrMeta+V');
    }
    expect(await box.inputValue()).toBe('1 0 0\n0 1 1\n0 0 1');
    await see(page, '3 × 3, with binary entries');
  });
});
