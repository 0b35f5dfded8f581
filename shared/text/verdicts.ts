import type { Side } from '../game/move.ts';
import type { Model, Settings } from '../game/rules.ts';
import type { Value } from '../game/value.ts';
import { counted } from '../base/words.ts';

export const MODEL_NAMES: Readonly<Record<Model, string>> = {
  batch: 'Batch',
  online: 'Online',
  async: 'Asynchronous',
  strong: 'Strongly online',
};

export function modelLine(model: Model, t: number): string {
  const requests = counted(t, 'request');
  return {
    batch: `The adversary shows ${requests} at once, and the player must serve them all.`,
    online: `The adversary sends ${requests}, one at a time. Each is served before the next is seen.`,
    async: `Requests keep coming, up to ${t} active at once, and the adversary says when a job finishes.`,
    strong: `The player drafts a menu of sets, and the adversary picks from it for ${requests}.`,
  }[model];
}

/** The catalogue name, or else "[7,3] code", with the field unless it is binary. */
export function codeName(code: { name?: string | null; n: number; k: number; q: number }): string {
  return code.name ?? `[${code.n},${code.k}] code${code.q === 2 ? '' : ` over GF(${code.q})`}`;
}

export interface VerdictWords {
  readonly winner: Side | null;
  readonly headline: string;
  readonly detail: string;
}

const PLAYER_WINS = { winner: 'player', headline: 'Best play wins for the player.' } as const;
const ADVERSARY_WINS = {
  winner: 'adversary',
  headline: 'Best play wins for the adversary.',
} as const;
const UNSOLVED = { winner: null, headline: 'Who wins under best play is unknown.' };

/** The solver's verdict on the endless game, read for a game with this budget. */
export function verdictWords(
  { model, t, budget }: Pick<Settings, 'model' | 't' | 'budget'>,
  { winner, distance }: Value,
): VerdictWords {
  const most = model === 'async' ? (budget ?? Infinity) : Infinity;
  if (!winner) return { ...UNSOLVED, detail: 'The solver ran out of time or memory.' };
  if (winner === 'player') {
    const detail = {
      batch: `Every batch of ${t} can be served.`,
      online: `With the right sets, ${counted(t, 'request')} can always be served in turn.`,
      async: `With the right sets, the player can keep up with ${counted(t, 'job')} for ever.`,
      strong: `Some menu always serves ${counted(t, 'request')}.`,
    }[model];
    return { ...PLAYER_WINS, detail };
  }
  if (model === 'strong') {
    const detail = `No menu of sets is sure to last for ${counted(t, 'request')}.`;
    return { ...ADVERSARY_WINS, detail };
  }
  if (distance === null && most < Infinity) {
    const detail = `The adversary wins the endless game, but may need more than the ${counted(most, 'move')} it has here.`;
    return { ...UNSOLVED, detail };
  }
  if (distance === null) {
    const detail =
      model === 'batch'
        ? `Some batch of ${t} cannot be served.`
        : 'It can force a request that has no free set.';
    return { ...ADVERSARY_WINS, detail };
  }
  const moves = counted(distance, 'move');
  return distance <= most
    ? { ...ADVERSARY_WINS, detail: `It needs ${moves} against the longest defence.` }
    : {
        ...PLAYER_WINS,
        detail: `Only thanks to the budget: the adversary needs ${moves} and has ${most}.`,
      };
}
