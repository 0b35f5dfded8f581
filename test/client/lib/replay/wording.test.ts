import { expect, test } from 'vitest';
import { clueText } from '../../../../client/lib/replay/wording.ts';
import { advise } from '../../../../shared/solver/advice.ts';
import { Solver } from '../../../../shared/solver/solver.ts';
import { game, request, serve, TRIANGLE_LOSS } from '../game/games.ts';

test.each([
  [[request(1)], { model: 'online' }, 'One server is enough.'],
  [
    [request(1), serve(1), request(1)],
    { model: 'online' },
    'A safe set has 2 servers, and server 2 is one of them.',
  ],
  [TRIANGLE_LOSS.slice(0, 4), {}, 'Finish a job now.'],
  [[request(1)], {}, 'The solver has no clue to give here.'],
] as const)('a clue narrows the choice: %#', (moves, settings, clue) => {
  const history = game([...moves], settings);
  const { rules, position } = history;
  expect(clueText(history, advise(new Solver(rules), rules, position, {}))).toBe(clue);
});
