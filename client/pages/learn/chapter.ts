// The types in which the course's chapters are written, and the rules of their activities.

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

/** A claim that a chapter's text makes, with its truth value. Tests check it against the solver. */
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
  /** Shown when the game ends without reaching the goal. It defaults to the hint. */
  readonly failure?: string;
}

/** A step of the side-by-side view: its button's label, its moves, and each timeline's caption. */
export interface ComparisonStep {
  readonly action: string;
  readonly moves: readonly Move[];
  readonly online: string;
  readonly async: string;
}

export interface Comparison {
  readonly kind: 'comparison';
  readonly code: string;
  readonly t: number;
  readonly steps: readonly ComparisonStep[];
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
  /** A wrong answer has an `objection`, which says why it is wrong. */
  readonly answers: readonly { readonly text: string; readonly objection?: string }[];
}

/** In its texts, *stars* mark symbols and **double stars** mark a new term. */
export interface Chapter {
  /** Its address, and its key in the reader's progress. */
  readonly slug: string;
  readonly title: string;
  readonly intro: string;
  readonly activity: Exercise | Comparison;
  /** Shown once the activity is done. */
  readonly outcome: string;
  readonly question?: Prediction | Quiz;
  readonly conclusion: string;
  /** The claims about codes that the texts make, apart from the prediction. */
  readonly facts?: readonly Fact[];
}

export function reached({ goal, side }: Exercise, { position, moves }: GameHistory): boolean {
  if (!position.ending) return false;
  if (position.ending.winner === side) return goal === 'win';
  return goal === 'lose' || (goal !== 'win' && moves.some(({ type }) => type === 'finish'));
}

/** Plays the first `count` steps under one model, skipping the moves that its referee refuses. */
export function playedAs(
  model: 'online' | 'async',
  { code, t, steps }: Comparison,
  count: number,
): GameHistory {
  const rules = unwrap(checkRules({ code, model, t }));
  let history = historyOf(rules, []);
  for (const move of steps.slice(0, count).flatMap(({ moves }) => moves)) {
    if (play(rules, history.position, move).ok) {
      history = historyOf(rules, [...history.moves, move], history);
    }
  }
  return history;
}
