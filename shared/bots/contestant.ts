import { fail, ok, type Problem, type Result } from '../base/result.ts';
import { normalMove, sideOf, type Move, type Side } from '../game/move.ts';
import { turnOf, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';

/** Gives a bot's move after `seq` moves, not yet refereed. A failure forfeits the game. */
export type Mover = (position: Position, seq: number) => Result<Move> | Promise<Result<Move>>;

export interface Forfeit extends Problem {
  readonly side: Side;
}

/** A game that is over, after `seq` moves. */
interface EndedGame {
  readonly rules: Rules;
  readonly seed: number;
  readonly position: Position;
  readonly seq: number;
  readonly forfeit: Forfeit | null;
}

/** A bot that can be entered for games: a built-in one, or someone's own. */
export interface Contestant {
  readonly name: string;
  /** Whether it is known, or has declared, that its move depends only on the active sets and the request. */
  readonly positional: boolean;
  /** Begins a game. The bot keeps no state from an earlier one. */
  start(rules: Rules, seed: number): Mover;
  /** Tells the bot how a whole game ended. A search through its positions has no ending. */
  ended?(game: EndedGame): void;
}

/** Asks a bot for its move and referees it. A failure gives the reason for a forfeit. */
export async function askBot(
  rules: Rules,
  mover: Mover,
  position: Position,
  seq: number,
): Promise<Result<{ move: Move; position: Position }>> {
  const answer = await mover(position, seq);
  if (!answer.ok) return answer;
  const next = play(rules, position, answer.value);
  if (!next.ok) return fail('illegal-move', next.error.message);
  if (sideOf(answer.value) !== turnOf(rules, position))
    return fail('illegal-move', 'It resigned for the other side.');
  return ok({ move: normalMove(answer.value), position: next.value });
}

/** How long someone's own bot may take over a move, and over starting. */
export interface BotTimes {
  readonly moveSeconds?: number;
  readonly startSeconds?: number;
}

/** Someone's own bot, which must be closed after use. */
export interface LoadedBot extends Contestant {
  /** Ends the bot's processes. */
  close(): Promise<void>;
}
