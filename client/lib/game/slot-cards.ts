// Works out the card in each of the board's slots, from the history and the move in progress.

import type { ColumnSet } from '../../../shared/algebra/column-set.ts';
import { symbolLabel } from '../../../shared/codes/labels.ts';
import type { Side } from '../../../shared/game/move.ts';
import type { Advice } from '../../../shared/game/value.ts';
import { serversText } from '../../../shared/text/moves.ts';
import { equation, unlessTrivial } from '../../../shared/text/sums.ts';
import type { JobOnServers, SlotCard } from '../board/view.ts';
import { hintFor } from './hints.ts';
import { activeJobs, freeSlot, type GameHistory, type PlacedJob } from './history.ts';
import type { MoveDraft } from './move-draft.ts';
import { pickedSum } from './sums.ts';

/** The jobs that a batch's draft would start. */
export function draftedJobs({ sets }: MoveDraft): JobOnServers[] {
  return sets.map((columns, index) => ({ id: index + 1, colour: index, columns }));
}

/** The longest equation that fits on a card. Longer ones appear only in the list of moves. */
const LONGEST_EQUATION = 44;

function serviceText({ rules }: GameHistory, symbol: number, columns: ColumnSet): string {
  const sum = unlessTrivial(equation(rules.code, symbol, columns));
  return sum && sum.length <= LONGEST_EQUATION ? sum : `from ${serversText(columns)}`;
}

function jobCard(history: GameHistory, job: PlacedJob): SlotCard {
  const symbol = symbolLabel(history.rules.code, job.symbol);
  const detail = serviceText(history, job.symbol, job.columns);
  return { symbol, state: 'active', title: `Job ${job.id}`, detail, job };
}

function batchRequestCard(symbol: string, index: number): SlotCard {
  const action = { text: 'Remove', name: `Remove ${symbol}, number ${index + 1} of the batch` };
  return {
    symbol,
    state: 'drafted',
    title: `Request ${index + 1}`,
    detail: 'not sent yet',
    action,
  };
}

function batchJobCard(
  history: GameHistory,
  draft: MoveDraft,
  job: JobOnServers,
  index: number,
): SlotCard {
  const wanted = history.position.pending[index];
  const symbol = symbolLabel(history.rules.code, wanted);
  const { ready } = pickedSum(history.rules, wanted, job.columns);
  const pressed = index === draft.current;
  const text = pressed ? 'Picking' : ready ? 'Change' : 'Pick';
  return {
    symbol,
    state: ready ? 'active' : 'drafted',
    title: `Job ${job.id}`,
    detail: ready ? serviceText(history, wanted, job.columns) : 'needs servers',
    job,
    action: { text, name: `${text} the set for job ${job.id}, ${symbol}`, pressed },
  };
}

/** The card in each slot, for a viewer who has the controls of `seat`. */
export function slotCards(
  history: GameHistory,
  draft: MoveDraft,
  seat: Side | null,
  advice: Advice | null,
): (SlotCard | undefined)[] {
  const { rules, position } = history;
  if (rules.model === 'batch' && seat === 'player') {
    return draftedJobs(draft).map((job, index) => batchJobCard(history, draft, job, index));
  }
  const cards: (SlotCard | undefined)[] = draft.symbols.map((symbol, index) =>
    batchRequestCard(symbolLabel(rules.code, symbol), index),
  );
  const active = activeJobs(history);
  for (const job of active) {
    const card = jobCard(history, job);
    const action = rules.model === 'async' &&
      seat === 'adversary' && {
        text: 'Finish',
        name: `Finish job ${job.id}, ${card.symbol} on ${serversText(job.columns)}`,
        hint: hintFor(advice, { type: 'finish', columns: job.columns }),
      };
    cards[job.slot] = action ? { ...card, action } : card;
  }
  const blocked = position.ending?.reason === 'blocked';
  for (const [index, symbol] of position.pending.entries()) {
    cards[freeSlot(active) + index] = {
      symbol: symbolLabel(rules.code, symbol),
      state: blocked ? 'blocked' : 'waiting',
      title: 'Request',
      detail: position.ending ? 'not served' : 'waiting',
    };
  }
  return cards;
}
