import { counted } from '../base/words.ts';
import type { Side } from '../game/move.ts';
import type { Settings } from '../game/rules.ts';
import type { Advice, Value } from '../game/value.ts';

interface VerdictWords {
  readonly winner: Side | null;
  readonly headline: string;
  readonly detail: string;
}

function wordsFor(winner: Side | null, detail: string): VerdictWords {
  const headline = winner
    ? `Best play wins for the ${winner}.`
    : 'Who wins under best play is unknown.';
  return { winner, headline, detail };
}

/** The words for the solver's verdict on the endless game, adjusted for this game's budget. */
export function verdictWords(
  { model, t, budget }: Pick<Settings, 'model' | 't' | 'budget'>,
  { winner, distance }: Value,
): VerdictWords {
  const most = model === 'async' ? (budget ?? Infinity) : Infinity;
  if (!winner) return wordsFor(null, 'The solver ran out of time or memory.');
  if (winner === 'player') {
    const detail = {
      batch: `Every batch of ${t} can be served.`,
      online: `With the right sets, ${counted(t, 'request')} can always be served in turn.`,
      async: `With the right sets, the player can keep up with ${counted(t, 'job')} for ever.`,
      strong: `Some menu always serves ${counted(t, 'request')}.`,
    }[model];
    return wordsFor(winner, detail);
  }
  if (model === 'strong')
    return wordsFor(winner, `No menu of sets is sure to last for ${counted(t, 'request')}.`);
  if (distance === null && most < Infinity) {
    const detail = `The adversary wins the endless game, but may need more than the ${counted(most, 'move')} it has here.`;
    return wordsFor(null, detail);
  }
  if (distance === null) {
    if (model === 'batch') return wordsFor(winner, `Some batch of ${t} cannot be served.`);
    return wordsFor(winner, 'It can force a request that has no free set.');
  }
  const moves = counted(distance, 'move');
  if (distance <= most) return wordsFor(winner, `It needs ${moves} against the longest defence.`);
  const detail = `Only thanks to the budget: the adversary needs ${moves} and has ${most}.`;
  return wordsFor('player', detail);
}

export function bestPlayText({ value: { winner, distance } }: Advice): string {
  if (!winner) return 'Who wins from here is unknown: the search ran out before it could tell.';
  const moves = distance ? ` in ${counted(distance, 'move')} of its own` : '';
  return `With best play from here, the ${winner} wins${moves}.`;
}

/** Who wins a position under best play, in a few words. */
export function valueText({ winner, distance }: Value): string {
  if (!winner) return 'Unknown';
  return winner === 'player' ? 'Player wins' : `Adversary wins${distance ? ` in ${distance}` : ''}`;
}
