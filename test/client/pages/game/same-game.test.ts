import { expect, it } from 'vitest';
import { swapped } from '../../../../client/pages/game/same-game.ts';
import { BOTS, checkBot } from '../../../../shared/bots/roster.ts';
import { opponent } from '../../../../shared/game/move.ts';

it.each(BOTS)('swaps the $side $name for a bot of its strength', ({ name, side, strength }) => {
  const people = { adversary: 'human', player: 'human' };
  const game = swapped({ code: 'triangle', model: 'online', t: 2, ...people, [side]: name });
  expect(game[side]).toBe('human');
  expect(checkBot(game[opponent(side)], opponent(side))).toMatchObject({ value: { strength } });
});
