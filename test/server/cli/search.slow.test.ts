import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { answer, batchgame } from './command.ts';

const folder = mkdtempSync(join(tmpdir(), 'batchgame-search-'));
afterAll(() => rmSync(folder, { recursive: true }));
const GAP = 'search --field 2 -k 3 -n 6 --gap online:async';

test('a census gives the counts', async () => {
  const { status, json } = await answer('search --field 2 -k 3 -n 4');
  expect(status).toBe(0);
  expect(json).toMatchObject({
    codes: 26,
    best: { online: 2, ml: 1 },
    gaps: { 'pir>batch': 1, 'strong>ml': 0 },
  });
});

test('shards, threads and a run cut short all give the same finds, with certificates', async () => {
  const { json: whole } = await answer(`${GAP} --jobs 1`);
  expect(whole.found).toHaveLength(16);
  const out = join(folder, 'shards');
  expect((await answer(`${GAP} --shard 1/2 --out ${out}`)).json.complete).toBe(false);
  expect(await batchgame(['search', 'merge', out])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('2/2'),
  });
  await answer(`${GAP} --shard 2/2 --out ${out} --jobs 2`);
  const journal = join(out, 'journal-2-of-2.jsonl');
  truncateSync(journal, readFileSync(journal).length >> 1);
  expect((await answer(`${GAP} --shard 2/2 --out ${out}`)).stderr).toContain('Resuming');
  expect((await answer(`search merge ${out}`)).json).toEqual(whole);
  expect(readdirSync(join(out, 'certificates'))).toHaveLength(32);
  expect(
    (await answer(`verify ${join(out, 'certificates', '1-not-async-2.json')}`)).json.valid,
  ).toBe(true);
});

test('the shortest code is proved shortest', async () => {
  const { json } = await answer('search -k 2 --shortest --model async -t 2');
  expect(json).toMatchObject({ length: { min: 4, max: 4 }, found: [{ levels: { async: 2 } }] });
});

test('a search that runs out of time says so, and exits 3', async () => {
  const { status, json } = await answer('search -k 5 -n 11 --gap strong:ml --time 0.2');
  expect([status, json.complete]).toEqual([3, false]);
});

test.each([
  ['-k 3', '-k and -n'],
  ['-k 3 -n 2', 'at least 3 columns'],
  ['-k 2 -n 3 --field 6', 'not a prime power'],
  ['-k 2 -n 3 --gap async:online', 'A before B'],
  ['-k 9 -n 12', 'at random instead'],
  ['-k 2 --shortest', '--model and -t'],
])('search %s is refused', async (args, words) => {
  expect(await batchgame(`search ${args}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
