import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import FAMILIES from '../../fixtures/aad.json' with { type: 'json' };
import { answer, batchgame } from './command.ts';

const HEXAGON = 'a p\nb p\nb q\nc q\nc r\na r';
const CONIC = '{"q":3,"n":2,"points":[[0,0,1],[1,1,1],[2,1,1],[0,1,0]]}';

test('a family is judged at a stated L, with the coset that fails', async () => {
  const { json, status } = await answer('build aad - -L 1', JSON.stringify(FAMILIES[1].family));
  expect(status).toBe(0);
  expect(json).toMatchObject({ ...FAMILIES[1].expect, codeL: 1, judgedL: 1, aadStar: false });
  expect(json.faults.aadStar).toEqual([
    { fault: 'coset', member: 1, vector: [1, 0, 0], meets: [4, 5] },
  ]);
});

test('a θ is shown in the names of the file', async () => {
  const { stdout } = await batchgame('build graph -', { input: HEXAGON });
  expect(stdout).toContain('m = 2, L = 1, t = 2');
  expect(stdout).toContain('  parity p – symbol a – parity r – symbol c\n');
  expect(stdout).toContain('L = 1 by part (i), and L = 2 by part (ii)');
});

test('other commands read the code that it writes', async () => {
  const cwd = await mkdtemp(join(tmpdir(), 'build-'));
  onTestFinished(() => rm(cwd, { recursive: true }));
  const built = await batchgame('build evasive - --out code.txt --json', { input: CONIC, cwd });
  expect(JSON.parse(built.stdout)).toMatchObject({
    n: 63,
    k: 27,
    m: 4,
    L: 1,
    t: 4,
    codeL: 1,
    r: 2,
  });
  const solved = await batchgame('solve code.txt --model ml -t 4 --sets simple --json', { cwd });
  expect(JSON.parse(solved.stdout)).toMatchObject({ holds: true });
});

test('what the time did not allow is unknown', async () => {
  const { json, status } = await answer('build graph - --time 0', HEXAGON);
  expect(status).toBe(3);
  expect(json).toMatchObject({ n: 6, k: 3, L: null, t: null, codeL: null });
});

test('a matrix given as edges asks for --matrix', async () => {
  const { status, stderr } = await batchgame('build graph -', { input: '1 1 0\n0 1 1' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/Line 1 has 3 entries.*--matrix/);
});
