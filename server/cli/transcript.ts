import { setText } from '../../shared/algebra/column-set.ts';
import { symbolLabel } from '../../shared/codes/labels.ts';
import { opponent, sideOf, type Move } from '../../shared/game/move.ts';
import type { Position } from '../../shared/game/position.ts';
import { replay } from '../../shared/game/record.ts';
import type { Rules } from '../../shared/game/rules.ts';
import { unwrap } from '../../shared/result.ts';
import { counted, listed } from '../../shared/words.ts';
import { table } from './output.ts';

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

/** A legal game in words: a numbered line a move, and how it ended. */
export function transcript(rules: Rules, moves: readonly Move[]): string[] {
  const positions = unwrap(replay(rules, moves));
  const rows = moves.map((move, seq) => [
    `${seq + 1}.`.padStart(`${moves.length}`.length + 3),
    sideOf(move),
    action(rules, positions[seq], move),
  ]);
  return [...table(rows), outcome(rules, positions[moves.length])];
}
