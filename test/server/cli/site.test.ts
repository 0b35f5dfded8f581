import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { writeSite } from '../../../server/static-site/folder.ts';
import { FIXED_PATHS } from '../../../shared/protocol/pages.ts';
import { scratchFolder } from '../../support/server.ts';
import { batchgame } from './command.ts';

function folderWith(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const read = (folder: string, path: string) => readFileSync(join(folder, path), 'utf8');
const site = (files: Record<string, string>) => new Map(Object.entries(files));
const refusal = (words: string) => ({ error: { message: expect.stringContaining(words) } });

test('site writes every page, with links that lead to its own files', async () => {
  const out = join(scratchFolder(), 'new', 'folder');
  const { status, stdout } = await batchgame(['site', '--out', out, '--base-path', 'p/', '--json']);
  const { files, ...rest } = JSON.parse(stdout);
  expect([status, rest]).toEqual([0, { out, basePath: '/p' }]);
  expect(files.filter((path: string) => !existsSync(join(out, path)))).toEqual([]);
  // Jekyll would leave out any other such name, where the site is a folder of a larger one.
  expect(files.filter((path: string) => /(^|\/)[_.]/.test(path))).toEqual(['.nojekyll']);
  for (const path of FIXED_PATHS) {
    const html = read(out, join(path, 'index.html'));
    expect(html).toContain('<meta name="batchgame-static"');
    expect(html).toContain("default-src 'self'");
    const [base, ...links] = [...html.matchAll(/(?:href|src)="(.*?)"/g)].map(([, link]) => link);
    expect(links.length).toBeGreaterThan(2);
    for (const link of links) expect(files).toContain(join(path, base, link));
  }
  expect(read(out, '404.html')).toContain('<base href="/p/"');
});

test('site refuses bad input with a sentence, and writes nothing', async () => {
  const cwd = folderWith({ 'index.html': 'Mine' });
  const refusals = [
    [['--out', '.'], 'index.html was not written by batchgame'],
    [['--out', 'index.html'], 'index.html is a file'],
    [['--out', 'index.html/game'], 'Cannot write index.html/game: not a directory'],
    [['--out', ''], '--out needs the name of a folder'],
    [['--out', 'game', '--base-path', '/a"b'], 'A base path is like /games'],
  ] as const;
  const outcomes = await Promise.all(
    refusals.map(([args]) => batchgame(['site', ...args], { cwd })),
  );
  expect(outcomes).toEqual(
    refusals.map(([, words]) => ({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    })),
  );
  expect(readdirSync(cwd)).toEqual(['index.html']);
  expect(read(cwd, 'index.html')).toBe('Mine');
});

test('a later site replaces the files of an earlier one, and no others', async () => {
  const own = { CNAME: 'a', '.git/HEAD': 'b', 'assets/photo.png': 'c', '404.html': 'd' };
  const folder = folderWith(own);
  await writeSite(
    folder,
    site({ 'index.html': '1\n', 'assets/a.js': '1', 'b.js': '1', '404.html': '1' }),
  );
  writeFileSync(join(folder, 'b.js'), 'edited');
  writeFileSync(join(folder, 'index.html'), '1\r\n');
  const written = await writeSite(folder, site({ 'index.html': '2', '404.html': '2' }));
  expect(written).toMatchObject({ value: { kept: ['404.html'] } });
  expect(existsSync(join(folder, 'assets/a.js'))).toBe(false);
  for (const [path, text] of Object.entries({ ...own, 'index.html': '2', 'b.js': 'edited' })) {
    expect(read(folder, path)).toBe(text);
  }
});

test('a page that was edited since is not replaced', async () => {
  const folder = scratchFolder();
  await writeSite(folder, site({ 'a.js': '1', 'index.html': '1' }));
  writeFileSync(join(folder, 'index.html'), 'Mine');
  const written = await writeSite(folder, site({ 'a.js': '2', 'index.html': '2' }));
  expect(written).toMatchObject(refusal('index.html has changed since batchgame wrote it'));
  expect([read(folder, 'a.js'), read(folder, 'index.html')]).toEqual(['1', 'Mine']);
});

test('a run that was interrupted can be repeated', async () => {
  const written = await writeSite(folderWith({ 'a.js': '1' }), site({ 'a.js': '1', 'b.js': '1' }));
  expect(written).toMatchObject({ value: { files: ['a.js', 'b.js', 'batchgame-site.json'] } });
});

const OUTSIDE = { version: 1, files: { '../a': createHash('sha256').digest('hex') } };

test.each([
  [{ 'lab/index.html': 'Mine' }, 'was not written by batchgame'],
  [{ 'index.md': 'Mine' }, 'index.md was not written by batchgame'],
  [{ lab: 'Mine' }, 'lab is a file'],
  [{ 'batchgame-site.json': '{' }, 'is damaged'],
  [{ 'batchgame-site.json': JSON.stringify(OUTSIDE) }, 'is damaged'],
])('a folder with %j is refused', async (files, words) => {
  const folder = folderWith(files);
  const written = await writeSite(folder, site({ 'index.html': '1', 'lab/index.html': '1' }));
  expect(written).toMatchObject(refusal(words));
  expect(readdirSync(folder)).toHaveLength(1);
});

test.skipIf(process.platform === 'win32')('a link is not replaced', async () => {
  const folder = scratchFolder();
  symlinkSync('elsewhere.html', join(folder, 'index.html'));
  expect(await writeSite(folder, site({ 'index.html': '1' }))).toMatchObject(refusal('index.html'));
});
