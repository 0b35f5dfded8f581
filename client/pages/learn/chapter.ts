import { unwrap } from '../../../shared/base/result.ts';
import type { CodeSpec } from '../../../shared/constructions/catalogue.ts';
import type { Level } from '../../../shared/game/levels.ts';
import type { Move, Side } from '../../../shared/game/move.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules, type Settings } from '../../../shared/game/rules.ts';
import { historyOf, type GameHistory } from '../../lib/game/history.ts';

/** A question for the solver: does the code have the level for t? */
interface LevelClaim {
  readonly code: CodeSpec;
  readonly level: Level;
  readonly t: number;
}

/** What a text says of a claim. Tests hold it to the solver. */
export interface Fact extends LevelClaim {
  readonly holds: boolean;
}

/** A game against the bot. */
export interface Exercise {
  readonly kind: 'game';
  readonly settings: Settings;
  readonly start?: readonly Move[];
  readonly side: Side;
  readonly bot: string;
  /** `lose-to-finish` is a loss that the online rules would not have allowed. */
  readonly goal: 'win' | 'lose' | 'lose-to-finish';
  readonly hint: string;
  /** Whether the hint also puts the solver's values on the board. */
  readonly advised?: boolean;
  /** Said when the game ends short of the goal, where it can. */
  readonly slip?: string;
}

/** One press of the side-by-side view, and what each timeline makes of it. */
export interface Beat {
  readonly action: string;
  readonly moves: readonly Move[];
  readonly online: string;
  readonly async: string;
}

export interface Comparison {
  readonly kind: 'comparison';
  readonly code: string;
  readonly t: number;
  readonly beats: readonly Beat[];
}

/** The reader guesses, and then the solver answers. Only tests read `holds`. */
export interface Prediction {
  readonly kind: 'prediction';
  readonly ask: string;
  readonly fact: Fact;
}

export interface Quiz {
  readonly kind: 'quiz';
  readonly ask: string;
  /** A wrong answer has its objection. */
  readonly answers: readonly { readonly text: string; readonly objection?: string }[];
}

/** In its texts, *stars* mark symbols and **double stars** mark a new term. */
export interface Chapter {
  /** Its address, and its key in the reader's progress. */
  readonly slug: string;
  readonly title: string;
  readonly intro: string;
  readonly task: Exercise | Comparison;
  /** Said once the task is done. */
  readonly outcome: string;
  readonly question?: Prediction | Quiz;
  readonly moral: string;
  /** What the texts say of codes, beside the prediction. */
  readonly facts?: readonly Fact[];
}

export function reached({ goal, side }: Exercise, { position, moves }: GameHistory): boolean {
  if (!position.ending) return false;
  if (position.ending.winner === side) return goal === 'win';
  return goal === 'lose' || (goal !== 'win' && moves.some(({ type }) => type === 'finish'));
}

/** The first beats under one model. The moves that its referee refuses do not happen. */
export function playedAs(
  model: 'online' | 'async',
  { code, t, beats }: Comparison,
  count: number,
): GameHistory {
  const rules = unwrap(checkRules({ code, model, t }));
  let history = historyOf(rules, []);
  for (const move of beats.slice(0, count).flatMap(({ moves }) => moves)) {
    if (play(rules, history.position, move).ok) {
      history = historyOf(rules, [...history.moves, move], history);
    }
  }
  return history;
}
