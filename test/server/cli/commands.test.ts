import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CATALOGUE } from '../../../shared/constructions/catalogue.ts';
import { matrixFrom } from '../../fixtures/reference.ts';
import { answer, batchgame, start } from './command.ts';

const exactly = (t: number) => ({ min: t, max: t });

describe('--json', () => {
  test.each([
    ['show triangle', { k: 2, n: 3, ...matrixFrom(2, ['101', '011']) }],
    ['codes', { codes: CATALOGUE }],
    [
      'sets triangle',
      {
        sets: [
          [[1], [2, 3]],
          [[2], [1, 3]],
        ],
        complete: true,
      },
    ],
    ['sets triangle --sets simple', { sets: [[[2, 3]], [[1, 3]]] }],
    ['sets triangle --target 1,1', { sets: [[[3], [1, 2]]], targets: [[1, 1]] }],
    ['solve triangle --model online -t 2', { holds: true, distance: null }],
    ['solve triangle --model async -t 2', { holds: false, distance: 4 }],
    ['solve triangle --model async -t 999999999', { holds: false, distance: 3 }],
    ['solve triangle --model batch -t 999999999', { holds: false }],
    ['solve triangle --model pir -t 2 --sets 1', { holds: false }],
    [
      'analyze simplex-3',
      { levels: { pir: exactly(4), batch: exactly(4), online: exactly(3), async: exactly(2) } },
    ],
  ])('%s', async (args, json) => {
    expect(await answer(args)).toMatchObject({ status: 0, stderr: '', json });
  });

  test('sets has the coefficients of each decoding', async () => {
    const { json } = await answer('sets - --field 3 --target a --target a+b', '11\n12');
    expect(json.coefficients).toEqual([[[2, 2]], [[1]]]);
  });

  test('analyze gives the levels asked for, which may be 0', async () => {
    const { json } = await answer('analyze - --sets 1 --levels async,pir', '11\n01');
    expect(json.levels).toEqual({ pir: exactly(0), async: exactly(0) });
  });

  test('analyze gives the best ratio with ml, and reasons only if asked', async () => {
    const args = 'analyze simplex-3-plus --levels ml';
    expect((await answer(args)).json).toEqual({ levels: { ml: exactly(3) }, bestRatio: '5/2' });
    expect((await answer(`${args} --distinct --reasons`)).json).toMatchObject({
      levels: { ml: exactly(2) },
      bestRatio: '2',
      distinct: true,
      reasons: [{ level: 'ml', t: 3, cause: { kind: 'no-structure', distinct: true } }],
    });
    expect((await answer('analyze triangle --levels pir')).json).toEqual({
      levels: { pir: exactly(2) },
    });
  });

  test('warnings stay off standard output', async () => {
    expect(await answer('show -', '10')).toMatchObject({
      json: { n: 2 },
      stderr: expect.stringMatching(/^warning: Column 2/),
    });
  });
});

test.each([
  ['sets triangle', /\{2,3\} +b \+ \(a\+b\) = a/],
  ['solve triangle --model async -t 2', /not 2-asynchronous\.\n.* 4 moves/],
  ['analyze triangle', /online +2 .*\nasync +1 /],
  ['analyze triangle', /Not 2-asynchronous\. .* 4 moves.*\n +request a, served by \{1\}/],
  ['analyze triangle --no-reasons', /The best m\/L is 1\.\n$/],
  [
    'analyze async-not-strong --sets 4',
    /solve async-not-strong --sets 4 --model strong -t 3 --certificate/,
  ],
  ['codes', /simplex-3 +\[7,3\]/],
  ['--help', /Exit status/],
  ['solve --help', /--time <seconds>[^]*Examples/],
  ['--version', /^\d+\.\d+\.\d+\n$/],
])('%s speaks to people', async (args, words) => {
  expect(await batchgame(args)).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(words),
  });
});

test('what show prints can be read back', async () => {
  const { stdout } = await batchgame('show subcube-2');
  expect(await answer('show -', stdout)).toEqual(await answer('show subcube-2'));
});

test('a file is read by its path, and a name is never a file', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'batchgame-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const name of ['mine', 'triangle'])
    writeFileSync(join(cwd, name), '\ufeff1 1\r\n', 'utf16le');
  const length = async (source) =>
    JSON.parse((await batchgame(`show ${source} --json`, { cwd })).stdout).n;
  expect(await Promise.all(['mine', './triangle', 'triangle'].map(length))).toEqual([2, 2, 3]);
});

test.each([
  ['', 'Usage'],
  ['slove triangle', 'Did you mean solve'],
  ['show', "argument 'code'"],
  ['show pentagon', 'No code is named "pentagon"'],
  ['show simplex-99', 'too large'],
  ['show missing.txt', 'Cannot read missing.txt: no such file'],
  ['show .', 'it is a folder'],
  ['show -', 'Line 2, entry 3: 2 is not 0 or 1, and no field is stated. Add --field Q.'],
  ['show - --field 6', 'not a prime power'],
  ['sets simplex-3 --sets simple', 'systematic'],
  ['sets triangle --sets 0', '--sets'],
  ['sets triangle --target c', 'no symbol c'],
  ['solve triangle -t 2', '--model'],
  ['solve triangle --model offline -t 2', 'pir, batch, online, async'],
  ['solve triangle --model pir -t 0', 'whole number'],
  ['analyze triangle --levels pir,x', '"x" is not one of'],
  ['analyze triangle --levels pir --distinct', 'about the level ml'],
  ['analyze triangle --time soon', 'number of seconds'],
])('"%s" is bad input', async (args, words) => {
  const { status, stdout, stderr } = await batchgame(args, { input: '101\n012' });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe('when a budget runs out', () => {
  test('solve says unknown, not no', async () => {
    const result = await answer('solve simplex-7 --model async -t 40 --time 0');
    expect(result).toMatchObject({
      status: 3,
      json: { holds: null, distance: null },
      stderr: expect.stringContaining('--time'),
    });
  });

  test('analyze gives bounds around the truth', async () => {
    const { status, json } = await answer('analyze simplex-7 --time 0.3');
    expect(status).toBe(3);
    expect(json.levels.pir.min).toBeLessThanOrEqual(64);
    expect(json.levels.pir.max).toBeGreaterThanOrEqual(64);
    expect(json.levels.async.min).toBeLessThan(json.levels.async.max);
    expect(json.bestRatio).toBeNull();
  });

  test('sets gives the small ones', async () => {
    const { json, ...rest } = await answer('sets simplex-6 --memory 1');
    expect(rest).toEqual({ status: 3, stderr: expect.stringContaining('--memory') });
    expect(json.complete).toBe(false);
    expect(json.sets.map((sets) => sets[0])).toEqual([[1], [2], [4], [8], [16], [32]]);
  });
});

test.skipIf(process.platform === 'win32')('Ctrl-C stops a search', async () => {
  // The warning about the field comes just before the search starts.
  const child = start('analyze simplex-7 --field 3');
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  const [status, signal] = await once(child, 'exit');
  expect([130, 'SIGINT']).toContain(status ?? signal);
});

test('a reader that stops early is no error', async () => {
  const child = start('show simplex-15');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});
