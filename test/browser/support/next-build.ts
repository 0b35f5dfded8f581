import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';

/** Gives every script and style sheet in a copy of the client a new name, as a new build does. */
export function renameAssets(folder: string) {
  const assets = join(folder, 'assets');
  const names = readdirSync(assets).filter((name) => /\.(js|css)$/.test(name));
  const renamed = (name: string) => name.replace(/\.\w+$/, '2$&');
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = join(folder, path);
    if (!statSync(file).isFile() || !/\.(js|html)$/.test(file)) continue;
    const text = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      names.reduce((all, name) => all.replaceAll(name, renamed(name)), text),
    );
  }
  for (const name of names) renameSync(join(assets, name), join(assets, renamed(name)));
}

/** Needs a part of the solver that the lab has not loaded by itself. */
export async function downloadCertificate(page: Page) {
  await page.getByRole('radio', { name: 'Certificates', exact: true }).check();
  const download = page.waitForEvent('download');
  await page
    .getByRole('button', { name: /^Download: / })
    .first()
    .click();
  await download;
}
