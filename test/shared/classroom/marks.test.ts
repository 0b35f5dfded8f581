import { expect, test } from 'vitest';
import { markRound } from '../../../shared/classroom/marks.ts';
import { sideOf } from '../../../shared/game/move.ts';
import { checkRules } from '../../../shared/game/rules.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { Solver } from '../../../shared/solver/solver.ts';

const request = (symbol) => ({ type: 'request', symbol });
const serve = (...columns) => ({ type: 'serve', columns });
const finish = (...columns) => ({ type: 'finish', columns });

/** A game in which each side's moves are those of a student named after it, or `player`. */
const game = (moves, player = 'player') => ({
  moves,
  decisions: moves.map((move, seq) => ({
    student: sideOf(move) === 'player' ? player : 'adversary',
    seq,
    move,
  })),
});

function mark(model, games, limits = {}, code = 'triangle', t = 2) {
  const rules = unwrap(checkRules({ code, model, t, budget: 12 }));
  const round = { games, format: 'solo', side: 'player', enrolled: [] };
  const { counts, summary } = markRound(new Solver(rules), rules, round, limits);
  return {
    summary,
    scores: Object.fromEntries(
      counts.map(({ student, kept, moves }) => [student, `${kept}/${moves}`]),
    ),
  };
}

const BEST = [request(1), serve(1), request(1), serve(2, 3), finish(1), request(2)];
const HASTY = [request(1), serve(2, 3), request(2)];

test('best play earns every mark on both sides of a game that one must lose', () => {
  const { scores, summary } = mark('async', [game(BEST), game(HASTY, 'hasty')]);
  expect(scores).toEqual({ adversary: '6/6', player: '2/2', hasty: '0/1' });
  expect(summary).toMatchObject({
    verdict: { winner: 'adversary', distance: 4 },
    games: { adversary: 2 },
    kept: 8,
    moves: 9,
  });
});

test('where nobody had a win to lose, the slip is the commonest last move', () => {
  const { slip } = mark('async', [game(HASTY), game(BEST), game(BEST)]).summary;
  expect(slip).toMatchObject({ count: 2, seq: 3, record: { moves: BEST, winner: 'adversary' } });
});

test('a blunder that went unpunished is shown with its punishment', () => {
  const lucky = [request(1), serve(2, 3), request(1), serve(1)];
  const { scores, summary } = mark('online', [game(lucky), game(lucky.slice(0, 2))]);
  expect(scores).toEqual({ adversary: '2/3', player: '1/3' });
  expect(summary).toMatchObject({
    games: { player: 1, unfinished: 1 },
    slip: { count: 2, seq: 1, record: { moves: HASTY } },
  });
});

test('a vote is marked though it was not played, and a missed clock earns nothing', () => {
  const decisions = [serve(1), serve(2, 3), null].map((move, i) => ({
    student: `s${i}`,
    seq: 1,
    move,
  }));
  expect(mark('online', [{ moves: BEST.slice(0, 2), decisions }]).scores).toEqual({
    s0: '1/1',
    s1: '0/1',
    s2: '0/1',
  });
});

test('what the solver cannot judge is not marked', () => {
  const { scores, summary } = mark(
    'async',
    [game([request(1), serve(1)])],
    { steps: 0 },
    'simplex-5',
    10,
  );
  expect([scores, summary.verdict.winner, summary.slip]).toEqual([{}, null, null]);
});
