// Each student's mark for a round: the mean of their games' marks, or in a vote their share of the
// best moves.

import { unwrap } from '../base/result.ts';
import { counted } from '../base/words.ts';
import { opponent, sideOf, SIDES, type Move, type Side } from '../game/move.ts';
import { START, turnOf, type Position } from '../game/position.ts';
import { replay } from '../game/record.ts';
import { play } from '../game/referee.ts';
import type { Choices } from './choices.ts';
import { markGame, NO_MOVE, startOf, unmarkable, type Mark } from './game-mark.ts';
import type { Round } from './lesson.ts';

/** A student's move or vote after `seq` moves. `move` is null if the clock ran out. */
export interface Decision {
  readonly student: string;
  readonly seq: number;
  readonly move: Move | null;
}

export interface PlayedGame {
  readonly moves: readonly Move[];
  readonly decisions: readonly Decision[];
  /** The students who held its seats at the end. One who lost their seat to a bot is not here. */
  readonly seated?: Readonly<Partial<Record<Side, string>>>;
  /** Whether its students were away when it was dealt. */
  readonly absent?: boolean;
  /** How many moves were played before its students got it. Marks are measured from there. */
  readonly opening?: number;
}

export interface PlayedRound extends Pick<Round, 'format' | 'side'> {
  readonly games: readonly PlayedGame[];
  /** The students who were enrolled when it ended. */
  readonly enrolled: readonly string[];
}

interface Replayed extends PlayedGame {
  readonly positions: readonly Position[];
}

export function meanMark(marks: readonly (number | null | undefined)[]): number | null {
  const given = marks.filter((mark) => typeof mark === 'number');
  return given.length > 0 ? given.reduce((sum, mark) => sum + mark) / given.length : null;
}

/** Every voter is asked the same questions, so a missing vote counts as a wrong one. */
function markVotes(choices: Choices, side: Side, game: Replayed, student: string): Mark {
  const { moves, positions } = game;
  const unmarked = unmarkable(choices, side, startOf(choices, { ...game, side, own: new Set() }));
  if (unmarked) return unmarked;
  const asked = moves.flatMap((move, seq) =>
    sideOf(move) === side && choices.canErr(positions[seq]) ? seq : [],
  );
  const votes = game.decisions.filter((each) => each.student === student && each.move);
  if (votes.length === 0 && moves.some((move) => sideOf(move) === side))
    return { mark: 0, why: 'you cast no vote' };
  if (asked.length === 0) return { mark: null, why: 'no vote could be wrong' };
  const { length: right } = votes.filter(
    ({ seq, move }) =>
      move &&
      asked.includes(seq) &&
      play(choices.rules, positions[seq], move).ok &&
      choices.isBest(positions[seq], move) !== false,
  );
  const why = `you voted for a best move in ${right} of the ${counted(asked.length, 'vote')} that could go wrong`;
  return { mark: right / asked.length, why };
}

/** The side on which a student sat in a game, also if a bot took the seat later. */
function sideIn(choices: Choices, game: Replayed, student: string): Side | undefined {
  const first = game.decisions.find((decision) => decision.student === student);
  if (!first) return SIDES.find((side) => game.seated?.[side] === student);
  return first.move
    ? sideOf(first.move)
    : (turnOf(choices.rules, game.positions[first.seq]) ?? undefined);
}

/** A student's first game on a side is the one that counts, so leaving a bad one gains nothing. */
function markSides(
  choices: Choices,
  { format, side: usual }: PlayedRound,
  games: readonly Replayed[],
  student: string,
): Partial<Record<Side, Mark>> {
  const marks: Partial<Record<Side, Mark>> = {};
  const owed = (side: Side, mark: Mark): Mark => unmarkable(choices, side, START) ?? mark;
  const idle = games.every(({ decisions }) =>
    decisions.every((each) => each.student !== student || !each.move),
  );
  for (const side of SIDES) {
    const played = games.filter((game) => sideIn(choices, game, student) === side);
    const game = played.find(({ seated }) => seated?.[side] !== student) ?? played.at(0);
    if (!game) continue;
    const made = game.decisions.filter((each) => each.student === student && each.move);
    const { opening = 0 } = game;
    const own = new Set(made.map(({ seq }) => seq - opening));
    const [moves, positions] = [game.moves.slice(opening), game.positions.slice(opening)];
    const away = game.absent && idle;
    marks[side] = away ? owed(side, NO_MOVE) : markGame(choices, { moves, positions, side, own });
    const heldUp = turnOf(choices.rules, game.positions[game.moves.length]) === side;
    if (format === 'pairs' && (heldUp || away)) {
      const why = 'you did not get to the return game';
      marks[opponent(side)] ??= owed(opponent(side), { mark: 0, why });
    }
  }
  if (Object.keys(marks).length > 0) return marks;
  // This student never came, or lost their seat to a bot before making a move.
  const sides = format === 'pairs' ? SIDES : [usual];
  return Object.fromEntries(sides.map((side) => [side, owed(side, NO_MOVE)]));
}

const sentence = (clause: string): string => `${clause[0].toUpperCase()}${clause.slice(1)}.`;

/** By student: the mark, and the reason for it as one sentence. Empty if no game was dealt. */
export function roundMarks(choices: Choices, round: PlayedRound): Record<string, Mark> {
  const gamesOf = new Map<string, Replayed[]>(round.enrolled.map((student) => [student, []]));
  const games = round.games.map((game) => ({
    ...game,
    positions: unwrap(replay(choices.rules, game.moves)),
  }));
  for (const game of games) {
    const students = [
      ...Object.values(game.seated ?? {}),
      ...game.decisions.map((it) => it.student),
    ];
    for (const student of new Set(students))
      gamesOf.set(student, [...(gamesOf.get(student) ?? []), game]);
  }

  function markOf(student: string, own: readonly Replayed[]): Mark {
    if (round.format === 'vote') return markVotes(choices, round.side, games[0], student);
    const sides = Object.entries(markSides(choices, round, own, student));
    const named = round.format === 'pairs';
    return {
      mark: meanMark(sides.map(([, { mark }]) => mark)),
      why: sides.map(([side, { why }]) => (named ? `as the ${side}, ${why}` : why)).join('; '),
    };
  }

  const marks: Record<string, Mark> = {};
  for (const [student, own] of games.length > 0 ? gamesOf : []) {
    const { mark, why } = markOf(student, own);
    marks[student] = { mark, why: sentence(why) };
  }
  return marks;
}
