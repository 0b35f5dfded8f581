import { describe, expect, it } from 'vitest';
import { matrixOf } from '../../../shared/codes/code.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import { opponent, SIDES, sideOf, type Move } from '../../../shared/game/move.ts';
import { movesLeft, START, type Position } from '../../../shared/game/position.ts';
import { replay } from '../../../shared/game/record.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules, type Settings } from '../../../shared/game/rules.ts';
import { pick, seeded } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { reviewGame } from '../../../shared/solver/review.ts';
import { Solver } from '../../../shared/solver/solver.ts';
import { PlainSolver } from '../../plain/solver.ts';

function reviewed(settings: Settings, moves: Move[], limits = {}) {
  const rules = unwrap(checkRules(settings));
  return unwrap(reviewGame(new Solver(rules), rules, moves, limits));
}

describe('reviewGame', () => {
  it.each([
    { code: 'simplex-3', model: 'online', t: 3 },
    { code: 'simplex-3-plus', model: 'async', t: 3, budget: 9 },
    { code: 'triangle', model: 'async', t: 2, budget: 6 },
  ] as const)('agrees with the plain solver on games of $code, $model, t = $t', (settings) => {
    const rules = unwrap(checkRules(settings));
    const plain = new PlainSolver(matrixOf(rules.code));
    const random = seeded('review');
    let blunders = 0;
    for (let game = 0; game < 15; game++) {
      const moves: Move[] = [];
      for (let position = START; !position.ending;) {
        moves.push(pick(legalMoves(rules, position).moves, random));
        position = unwrap(play(rules, position, moves.at(-1)!));
      }
      const winnerOf = (position: Position) => {
        const active = position.active.map((job) => job.columns);
        const distance = plain.distance(settings.model, rules.t, active, position.pending[0]);
        return distance <= Math.min(movesLeft(rules, position), 99) ? 'adversary' : 'player';
      };
      const winners = unwrap(replay(rules, moves)).map(winnerOf);
      const { values, thrown, better } = reviewed(settings, moves);
      expect(values.map(({ winner }) => winner)).toEqual(winners);
      for (const [at, move] of moves.entries()) {
        const side = sideOf(move);
        expect(better[at] !== null).toBe(winners[at] === side && winners[at + 1] !== side);
        if (!better[at]) continue;
        expect(winnerOf(unwrap(replay(rules, [...moves.slice(0, at), better[at]])).at(-1)!)).toBe(
          side,
        );
      }
      for (const side of SIDES) {
        const seq = moves.findLastIndex(
          (move, at) => sideOf(move) === side && winners[at] === side && winners[at + 1] !== side,
        );
        expect(thrown[side]?.seq ?? -1).toBe(seq);
        if (seq < 0) continue;
        blunders++;
        const line = [...moves.slice(0, seq + 1), ...thrown[side]!.line];
        const end = unwrap(replay(rules, line)).at(-1)!;
        expect(winnerOf(end)).toBe(opponent(side));
        if (side === 'player') expect(end.ending?.reason).toBe('blocked');
      }
    }
    expect(blunders).toBeGreaterThan(0);
  });

  it('answers a batch that could be served with its service', () => {
    const { thrown } = reviewed({ code: 'triangle', model: 'batch', t: 2 }, [
      { type: 'batch', symbols: [1, 1] },
      { type: 'resign', side: 'player' },
    ]);
    expect(thrown).toEqual({ adversary: null, player: { seq: 1, line: [] } });
    const missed = reviewed({ code: 'hamming-3', model: 'batch', t: 3 }, [
      { type: 'batch', symbols: [1, 2, 3] },
    ]);
    expect(missed.thrown.adversary?.line).toMatchObject([{ type: 'serve-batch' }]);
  });

  it('breaks a poor menu', () => {
    const { thrown } = reviewed({ code: 'replication-2x3', model: 'strong', t: 2 }, [
      { type: 'menu', sets: [[1]] },
    ]);
    expect(thrown.player).toMatchObject({ seq: 0, line: [{ type: 'request', symbol: 2 }] });
  });

  it('blames nobody for what it cannot solve', () => {
    const moves: Move[] = [{ type: 'request', symbol: 1 }];
    const review = reviewed({ code: 'simplex-4', model: 'online', t: 6 }, moves, {
      expired: () => true,
    });
    expect(review.values.map(({ winner }) => winner)).toEqual([null, null]);
    expect(review.judgements).toEqual(['unjudged']);
    expect(review.thrown).toEqual({ adversary: null, player: null });
  });
});
