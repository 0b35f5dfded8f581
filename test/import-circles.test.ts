import { Linter } from 'eslint';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { noImportCircles } from '../config/import-circles.js';
import { scratchFolder } from './support/server.ts';

/** What the rule says of the first of these files under `shared`. */
function complaints(files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const root of ['client', 'server']) mkdirSync(join(cwd, root));
  const sources = Object.entries(files).map(([path, text]) => [join(cwd, 'shared', path), text]);
  for (const [path, text] of sources) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { local: { rules: { circles: noImportCircles } } },
    rules: { 'local/circles': 'error' },
  };
  const [[path, text]] = sources;
  return new Linter({ cwd }).verify(text, config, path).map(({ message }) => message);
}

test.each([
  [
    'shared/a.ts → shared/b.ts → shared/a.ts',
    { 'a.ts': "import './b.ts';", 'b.ts': "import type { A } from './a.ts';" },
  ],
  [
    'shared/x → shared/y → shared/x',
    { 'x/a.ts': "import '../y/b.ts';", 'y/c.svelte': "<script>import('../x/d.ts');</script>" },
  ],
  [
    'shared/x → shared/y → shared/x',
    { 'x/p/a.ts': "import '../../y/p/b.ts';", 'y/q/c.ts': "export * from '../../x/q/d.ts';" },
  ],
])('the linter refuses %s', (circle, files) => {
  expect(complaints(files)).toEqual([expect.stringContaining(circle)]);
});

test('the linter lets imports run one way', () => {
  expect(complaints({ 'x/a.ts': "import '../y/b.ts';", 'y/b.ts': "import './c.ts';" })).toEqual([]);
});
