import { fail, ok, type Result } from '../base/result.ts';
import { legalMoves, type MoveList } from '../game/legal.ts';
import { normalMove, type Move, type Side } from '../game/move.ts';
import { turnOf, type Position } from '../game/position.ts';
import { recordOf, replay, type GameRecord } from '../game/record.ts';
import { play } from '../game/referee.ts';
import { rulesFor, settingsOf, type Rules, type Settings } from '../game/rules.ts';
import { moveSchema } from '../game/schemas.ts';
import type { Advice } from '../game/value.ts';
import { adviceTask, botReplyTask } from '../tasks/games.ts';
import type { TaskContext } from '../tasks/task.ts';
import { codeOf, runTask, type BudgetOptions } from './run-task.ts';

export interface BotOptions extends BudgetOptions {
  /** The same seed gives the same move, unless time runs out. */
  readonly seed?: string | number;
}

/** A game at one moment. It never changes: a move gives a new one. */
export interface Game {
  readonly position: Position;
  /** Null once the game is over. */
  readonly turn: Side | null;
  /** The settings, the moves and the winner, as a server gives them. */
  record(): GameRecord;
  legalMoves(): MoveList;
  /** The game after a move, or the referee's refusal. */
  play(move: Move): Result<Game>;
  /** Who wins under best play, now and after each legal move. */
  advise(options?: BudgetOptions): Result<Advice>;
  /** What a built-in bot would play for the side to move. */
  botMove(name: string, options?: BotOptions): Result<Move>;
}

/** Checks a move's shape, which the referee assumes and a JavaScript caller may get wrong. */
function readMove(move: Move): Result<Move> {
  const issue = moveSchema.safeParse(move).error?.issues[0];
  if (!issue) return ok(move);
  return fail('bad-message', `${['move', ...issue.path].join('.')}: ${issue.message}.`);
}

/** A game's moves as a linked list. Games share their earlier moves, so a move costs the same in a long game. */
interface MoveChain {
  readonly last: Move;
  readonly length: number;
  readonly before: MoveChain | null;
}

function extended(before: MoveChain | null, move: Move): MoveChain {
  return { last: normalMove(move), length: (before?.length ?? 0) + 1, before };
}

function movesIn(chain: MoveChain | null): Move[] {
  const moves: Move[] = [];
  for (let link = chain; link; link = link.before) moves.push(link.last);
  return moves.reverse();
}

function gameAt(
  settings: Settings,
  rules: Rules,
  moves: MoveChain | null,
  position: Position,
): Game {
  const input = { settings, position };
  const built: Partial<TaskContext> = { buildCode: () => ok(rules.code) };
  return {
    position,
    turn: turnOf(rules, position),
    record: () => recordOf(rules, movesIn(moves), position),
    legalMoves: () => legalMoves(rules, position),
    play(move) {
      const read = readMove(move);
      if (!read.ok) return read;
      const next = play(rules, position, read.value);
      return next.ok ? ok(gameAt(settings, rules, extended(moves, move), next.value)) : next;
    },
    advise: (options = {}) => runTask(adviceTask, input, options, built),
    botMove(bot, options = {}) {
      const asked = { ...input, bot, seq: moves?.length ?? 0, seed: options.seed ?? 0 };
      return runTask(botReplyTask, asked, options, built);
    },
  };
}

/** A new game. Given moves too, as in a record, it is the game after them. */
export function startGame(settings: Settings & { readonly moves?: readonly Move[] }): Result<Game> {
  const code = codeOf(settings.code);
  const rules = code.ok ? rulesFor(code.value, settings) : code;
  if (!rules.ok) return rules;
  const { moves = [] } = settings;
  const malformed = moves.map(readMove).find((move) => !move.ok);
  if (malformed) return malformed;
  const positions = replay(rules.value, moves);
  if (!positions.ok) return positions;
  const last = positions.value[moves.length];
  return ok(gameAt(settingsOf(rules.value), rules.value, moves.reduce(extended, null), last));
}
