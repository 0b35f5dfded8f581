// Tasks that judge people's moves, and make puzzles for them.

import { Meter } from '../base/meter.ts';
import { seeded } from '../base/random.ts';
import { ok, type Result } from '../base/result.ts';
import { Choices } from '../classroom/choices.ts';
import { openExercise, type Opening } from '../classroom/exercise.ts';
import type { PlayedRound } from '../classroom/round-mark.ts';
import { markRound, type RoundMarking } from '../classroom/marks.ts';
import type { Move, Side } from '../game/move.ts';
import { markAnswer, type Goal, type MarkedAnswer } from '../puzzles/answer.ts';
import { generatePuzzle, type Puzzle } from '../puzzles/generate.ts';
import type { PuzzleName, PuzzleVersion } from '../puzzles/name.ts';
import { reviewGame, type Review } from '../solver/review.ts';
import type { PositionInput } from './games.ts';
import { gameTask, type GameInput } from './task.ts';

/** The value of every position of a game, and its blunders. */
export const reviewGameTask = gameTask<GameInput & { moves: readonly Move[] }, Review>(
  ({ moves }, { solver, rules, limits }) => reviewGame(solver(), rules, moves, limits),
);

/** Whether the move that led to a position meets a goal. */
export const markAnswerTask = gameTask<PositionInput & { goal: Goal }, MarkedAnswer>(
  ({ position, goal }, { solver, rules, limits }) =>
    ok(markAnswer(solver(), rules, position, goal, limits)),
);

/** The marks of the students in one round of a class. */
export const markRoundTask = gameTask<GameInput & { round: PlayedRound }, RoundMarking>(
  ({ round }, { solver, rules, limits }) => ok(markRound(solver(), rules, round, limits)),
);

/** Whether one side of a game can be marked, and the moves with which it begins as homework. */
export const openExerciseTask = gameTask<GameInput & { side: Side; seed: number }, Opening>(
  ({ side, seed }, { solver, rules, limits }) =>
    ok(openExercise(new Choices(solver(), rules, new Meter(limits)), side, seeded(seed))),
);

/**
 * A puzzle depends on its name alone, so it takes no limits from the context. A page from before
 * the second version sends no version, and means the first.
 */
export const puzzleTask = (
  name: Omit<PuzzleName, 'version'> & { version?: PuzzleVersion },
): Result<Puzzle, 'no-puzzle'> => generatePuzzle({ ...name, version: name.version ?? 1 });
