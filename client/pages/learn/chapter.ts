// The types in which the course's chapters are written, and the rules of their activities.

import { unwrap } from '../../../shared/base/result.ts';
import type { CodeSpec } from '../../../shared/constructions/catalogue.ts';
import type { Level } from '../../../shared/game/levels.ts';
import type { Move, Side } from '../../../shared/game/move.ts';
import { turnOf, type Position } from '../../../shared/game/position.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules, type Settings } from '../../../shared/game/rules.ts';
import { historyOf, type GameHistory } from '../../lib/game/history.ts';
import type { ChapterId } from '../../lib/path/chapters.ts';
import { MEANINGS, type Word } from '../../lib/ui/terms.ts';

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

/** A game on the board. Its texts must fit the two lines under the controls. */
export interface Exercise {
  readonly kind: 'game';
  readonly settings: Settings;
  readonly start?: readonly Move[];
  readonly side: Side;
  /** A bot's name, or the symbols that the adversary requests whatever the reader does. */
  readonly opponent: string | readonly number[];
  /** In a game that cannot be won, the goal is to serve as many requests as the best player would. */
  readonly goal: 'win' | { readonly serve: number };
  /** What to do now, in place of the board's usual help. */
  readonly coach?: (position: Position) => string | null;
  readonly hint: string;
  /** Whether the hint also puts the solver's values on the board. */
  readonly advised?: boolean;
  readonly success: string;
  /** Shown when the game ends without reaching the goal. It defaults to the hint. */
  readonly failure?: string;
}

/** One press of the button in the side-by-side view: its label, its moves, and each timeline's caption. */
export interface Frame {
  readonly action: string;
  readonly moves: readonly Move[];
  readonly online: string;
  readonly async: string;
}

export interface Comparison {
  readonly kind: 'comparison';
  readonly code: string;
  readonly t: number;
  readonly frames: readonly Frame[];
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

/** In its texts, *stars* mark symbols and **double stars** mark a word of `MEANINGS`. */
export interface Chapter {
  /** The id of its step. */
  readonly slug: ChapterId;
  readonly intro: string;
  readonly activity: Exercise | Comparison | { readonly kind: 'traffic' };
  readonly question?: Prediction | Quiz;
  readonly conclusion: string;
  /** The claims about codes that the texts make, apart from the prediction. */
  readonly facts?: readonly Fact[];
}

interface Piece {
  readonly text: string;
  readonly marked: boolean;
  /** For a term, its entry in `MEANINGS`. */
  readonly word?: Word;
}

/** Cuts a chapter's text at its stars. A term may be in the plural. */
export function piecesOf(text: string): Piece[] {
  return text.split(/(\*\*.+?\*\*|\*.+?\*)/).map((part, index) => {
    const bare = part.replaceAll('*', '');
    const words = part.startsWith('**') ? (Object.keys(MEANINGS) as Word[]) : [];
    const word = words.find((each) => bare === each || bare === `${each}s`);
    return { text: bare, marked: index % 2 === 1, word };
  });
}

export function reached({ goal, side }: Exercise, { ending, served }: Position): boolean {
  if (!ending) return false;
  return goal === 'win' ? ending.winner === side : served >= goal.serve;
}

/** The adversary's next request, if it is to move and its requests are fixed. */
export function scriptedMove(
  { opponent }: Exercise,
  { rules, position }: Pick<GameHistory, 'rules' | 'position'>,
): Move | null {
  if (typeof opponent === 'string' || turnOf(rules, position) !== 'adversary') return null;
  return { type: 'request', symbol: opponent[position.served] };
}

/** Plays the first `count` frames under one model, skipping the moves that its referee refuses. */
export function playedAs(
  model: 'online' | 'async',
  { code, t, frames }: Comparison,
  count: number,
): GameHistory {
  const rules = unwrap(checkRules({ code, model, t }));
  let history = historyOf(rules, []);
  for (const move of frames.slice(0, count).flatMap(({ moves }) => moves)) {
    if (play(rules, history.position, move).ok) {
      history = historyOf(rules, [...history.moves, move], history);
    }
  }
  return history;
}
