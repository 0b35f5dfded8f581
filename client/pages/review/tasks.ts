import { ok, type Result } from '../../../shared/base/result.ts';
import type { Position } from '../../../shared/game/position.ts';
import { replay, type GameRecord } from '../../../shared/game/record.ts';
import { checkRules, type Rules, type Settings } from '../../../shared/game/rules.ts';
import type { Advice } from '../../../shared/game/value.ts';
import { markAnswer, type Goal, type MarkedAnswer } from '../../../shared/puzzles/answer.ts';
import { advise } from '../../../shared/solver/advice.ts';
import type { SolverCache } from '../../../shared/solver/cache.ts';
import { reviewGame, type Review } from '../../../shared/solver/review.ts';
import { within } from '../../lib/solver/setting.ts';

export type PlayedGame = Settings & Pick<GameRecord, 'moves'>;

export function review(cache: SolverCache, game: PlayedGame): Result<Review> {
  const rules = checkRules(game);
  return rules.ok ? reviewGame(cache.get(rules.value), rules.value, game.moves, within(15)) : rules;
}

function atEnd<T>(game: PlayedGame, work: (rules: Rules, position: Position) => T): Result<T> {
  const rules = checkRules(game);
  if (!rules.ok) return rules;
  const positions = replay(rules.value, game.moves);
  return positions.ok ? ok(work(rules.value, positions.value[game.moves.length])) : positions;
}

export function branchAdvice(cache: SolverCache, game: PlayedGame): Result<Advice> {
  return atEnd(game, (rules, position) => advise(cache.get(rules), rules, position, within(5)));
}

export function marking(cache: SolverCache, game: PlayedGame & Goal): Result<MarkedAnswer> {
  return atEnd(game, (rules, position) =>
    markAnswer(cache.get(rules), rules, position, game, within(10)),
  );
}
