import { expect, it } from 'vitest';
import { CONSTRUCTIONS } from '../../../../client/pages/lab/constructions.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import type { Position } from '../../../../shared/game/position.ts';
import { checkRules } from '../../../../shared/game/rules.ts';
import { verdict } from '../../../../shared/solver/advice.ts';
import {
  codeGraphTask,
  constructTask,
  type ConstructionKind,
} from '../../../../shared/tasks/constructions.ts';
import { strategyStepTask } from '../../../../shared/tasks/games.ts';
import { taskContext } from '../../../support/tasks.ts';

it.each([
  { code: 'triangle', model: 'async', t: 2 },
  { code: 'simplex-3', model: 'online', t: 4 },
  { code: 'simplex-3', model: 'async', t: 3 },
] as const)('unfolds a tree as deep as the distance for %o', (settings) => {
  function depth(position?: Position): number {
    const { finished, replies } = unwrap(strategyStepTask({ settings, position }, taskContext));
    for (const reply of replies) expect(depth(reply.position)).toBe(reply.distance);
    return finished.length + 1 + (replies[0]?.distance ?? 0);
  }
  const rules = unwrap(checkRules(settings));
  expect(depth()).toBe(verdict(taskContext.solvers.get(rules), rules).distance);
});

it.each(['simplex-3', 'simplex-4', 'hamming-4'])('marks only edges of the graph of %s', (name) => {
  const { graph, witnesses } = unwrap(codeGraphTask({ code: name }, taskContext));
  expect(witnesses!.c4).toHaveLength(4);
  expect(witnesses!.theta.length).toBeGreaterThanOrEqual(6);
  for (const { symbol, parity } of [...witnesses!.c4, ...witnesses!.theta])
    expect(graph.blocks[parity]).toContain(symbol);
});

it('says why a code has no graph', () => {
  for (const code of [
    { q: 3, rows: [[1, 2]] },
    {
      q: 2,
      rows: [
        [1, 1],
        [0, 1],
      ],
    },
  ])
    expect(codeGraphTask({ code }, taskContext)).toMatchObject({ error: { code: 'no-graph' } });
});

it.each([
  ['aad', 8, 20],
  ['edges', 3, 6],
  ['biadjacency', 3, 6],
  ['points', 27, 54],
])('builds the example of %s', (name, k, n) => {
  const kind = name as ConstructionKind;
  const { input, warnings } = unwrap(constructTask({ kind, text: CONSTRUCTIONS[kind].example }));
  expect([input.rows.length, input.rows[0].length, warnings]).toEqual([k, n, []]);
});
