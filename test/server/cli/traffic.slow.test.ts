import { expect, test } from 'vitest';
import { answer, batchgame } from './command.ts';

test('traffic gives the simulated share, the exact one and the optimum', async () => {
  const { status, json } = await answer(
    'traffic simplex-3 --load 1 --popularity 1,1,8 --arrivals 5000',
  );
  expect([status, json]).toMatchObject([
    0,
    {
      arrivals: 5000,
      exact: expect.closeTo(0.02757227, 7),
      optimum: expect.closeTo(0.02135977, 7),
    },
  ]);
  expect([json.interval[0], json.blocked, json.interval[1]]).toSatisfy(
    ([low, share, high]) => low < share && share < high,
  );
});

test('a run that is cut off prints what it has', async () => {
  const { status, json } = await answer('traffic simplex-3 --load 1 --arrivals 100000000 --time 1');
  expect([status, json]).toMatchObject([3, { exact: null, optimum: null }]);
});

test.each([
  ['--load 0', 'a number above 0'],
  ['--load 1 --popularity 1,,2', 'a number for each symbol'],
  ['--load 1 --popularity 1,2,3', 'has 3 weights, for 2 symbols'],
  ['--load 1 --bot hot', 'hot'],
])('traffic refuses %s', async (flags, cause) => {
  expect(await batchgame(`traffic triangle ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
