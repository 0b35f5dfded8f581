import { setText } from '../algebra/column-set.ts';
import { symbolLabel } from '../codes/labels.ts';
import { opponent, sideOf, type Move, type Side } from '../game/move.ts';
import type { Position } from '../game/position.ts';
import { replay } from '../game/record.ts';
import type { Rules } from '../game/rules.ts';
import { unwrap } from '../base/result.ts';
import { counted, listed } from '../base/words.ts';

/** A game in words. */
export interface Story {
  readonly steps: readonly { readonly side: Side; readonly action: string }[];
  readonly outcome: string;
}

function symbols({ code }: Rules, list: readonly number[]): string {
  return listed(list.map((symbol) => symbolLabel(code, symbol)));
}

function action(rules: Rules, { pending }: Position, move: Move): string {
  switch (move.type) {
    case 'request':
      return `requests ${symbols(rules, [move.symbol])}`;
    case 'batch':
      return `requests ${symbols(rules, move.symbols)}`;
    case 'serve':
      return `serves ${symbols(rules, pending)} from ${setText(move.columns)}`;
    case 'serve-batch':
      return `serves them from ${listed(move.sets.map(setText))}`;
    case 'finish':
      return `finishes the job on ${setText(move.columns)}`;
    case 'menu':
      return `drafts the menu ${listed(move.sets.map(setText), 24) || 'with no set'}`;
    case 'pick':
      return `picks ${setText(move.columns)} for ${symbols(rules, [move.symbol])}`;
    case 'resign':
      return 'resigns';
  }
}

function outcome(rules: Rules, { ending, pending, active, spent }: Position): string {
  if (!ending) return 'The game is not over.';
  const busy =
    active.length > 0 ? ` beside ${listed(active.map((job) => setText(job.columns)))}` : '';
  const why = {
    served: 'every request is served',
    survived: `it lasted the adversary's ${counted(spent, 'move')}, which proves nothing about the endless game`,
    resigned: `the ${opponent(ending.winner)} resigned`,
    blocked: `${symbols(rules, pending)} cannot be served${rules.model === 'strong' ? ' from the menu' : ''}${busy}`,
  };
  return `The ${ending.winner} wins: ${why[ending.reason]}.`;
}

/** The moves must be legal. */
export function storyOf(rules: Rules, moves: readonly Move[]): Story {
  const positions = unwrap(replay(rules, moves));
  return {
    steps: moves.map((move, seq) => ({
      side: sideOf(move),
      action: action(rules, positions[seq], move),
    })),
    outcome: outcome(rules, positions[moves.length]),
  };
}
