import { expect, test } from 'vitest';
import { resultsCsv } from '../../../../server/hosting/classroom/results.ts';
import { READY_LESSON } from '../../../../shared/classroom/ready-lessons.ts';

test('results keep accents, and names stay text', () => {
  const result = {
    run: 1,
    round: READY_LESSON.rounds[0],
    kept: 2,
    moves: 3,
    mark: 0.8,
    why: 'You won.',
    prediction: true,
    verdict: { winner: 'player', distance: null },
  };
  const lines = resultsCsv([
    { name: 'Zoë, "Z"', rounds: [result] },
    { name: '=1+1', rounds: [{ ...result, verdict: { winner: null, distance: null } }] },
    { name: 'a;=1+1', rounds: [] },
    { name: 'Discarded', rounds: [{ ...result, discarded: true }] },
  ]).split('\r\n');
  expect(lines[0]).toMatch(
    /^\ufeffname,score %,.*,round 1 \(triangle online t=2\) right prediction,mark %,.* mark %,.* reason$/,
  );
  expect(lines.slice(1)).toEqual([
    '"Zoë, ""Z""",67,2,3,1,1,2,3,1,80,80,You won.',
    "'=1+1,67,2,3,0,0,2,3,,80,80,You won.",
    '"a;=1+1",,0,0,0,0,,,,,,',
    'Discarded,,0,0,0,0,,,,,,',
    '',
  ]);
});
