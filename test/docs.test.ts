import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const under = (folder: string, ending: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => ending.test(path))
    .map((path) => join(folder, path));

const PAGES = ['README.md', ...under('docs', /\.md$/)];
const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, it]) => it);

/** The links of a page to files of the project, each as its file and its heading. */
const linksOf = (page: string) =>
  found(proseOf(page).replace(/`[^`\n]*`/g, 'code'), /\]\((?!https?:)([^)]+)\)/g).map((link) => {
    const [path, heading] = link.split('#');
    return { file: path ? join(dirname(page), path) : page, heading };
  });

const headingsOf = (page: string) =>
  found(proseOf(page), /^#+ (.+)/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('every link and every source path in %s leads somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ file, heading }) => !existsSync(file) || (heading && !headingsOf(file).includes(heading)),
  );
  const paths = found(proseOf(page), /`((?:client|server|shared|config|test|docs)\/[\w./-]*)`/g);
  expect([...broken, ...paths.filter((path) => !existsSync(path))]).toEqual([]);
});

test('the README links to every page', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  expect(PAGES.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});

test('every page that the source names exists', () => {
  const sources = ['client', 'server', 'shared'].flatMap((root) => under(root, /\.(ts|svelte)$/));
  const named = sources.flatMap((file) =>
    found(readFileSync(file, 'utf8'), /(docs\/[\w/-]+\.md)/g),
  );
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((page) => !existsSync(page))).toEqual([]);
});
