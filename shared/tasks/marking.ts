// Tasks that judge people's moves, and make puzzles for them.

import { ok, type Result } from '../base/result.ts';
import { markRound, type PlayedGame, type RoundMarking } from '../classroom/marks.ts';
import type { Move } from '../game/move.ts';
import { markAnswer, type Goal, type MarkedAnswer } from '../puzzles/answer.ts';
import { generatePuzzle } from '../puzzles/generate.ts';
import { reviewGame, type Review } from '../solver/review.ts';
import type { PositionInput } from './games.ts';
import { withRules, type GameInput, type TaskContext } from './task.ts';

/** The value of every position of a game, and its blunders. */
export function reviewGameTask(
  input: GameInput & { moves: readonly Move[] },
  context: TaskContext,
): Result<Review> {
  const { solvers, limits } = context;
  return withRules(input, context, (rules) =>
    reviewGame(solvers.get(rules), rules, input.moves, limits),
  );
}

/** Whether the move that led to a position meets a goal. */
export function markAnswerTask(
  input: PositionInput & { goal: Goal },
  context: TaskContext,
): Result<MarkedAnswer> {
  const { solvers, limits } = context;
  return withRules(input, context, (rules) =>
    ok(markAnswer(solvers.get(rules), rules, input.position, input.goal, limits)),
  );
}

/** The marks of the students in one round of a class. */
export function markRoundTask(
  input: GameInput & { games: readonly PlayedGame[] },
  context: TaskContext,
): Result<RoundMarking> {
  const { solvers, limits } = context;
  return withRules(input, context, (rules) =>
    ok(markRound(solvers.get(rules), rules, input.games, limits)),
  );
}

/** A puzzle depends on its name alone, so it takes no limits from the context. */
export const puzzleTask = generatePuzzle;
