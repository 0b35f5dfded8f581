import type { ColumnSet } from '../../../shared/algebra/column-set.ts';
import { symbolLabel } from '../../../shared/codes/labels.ts';
import type { Side } from '../../../shared/game/move.ts';
import type { Advice } from '../../../shared/game/value.ts';
import { serversText } from '../../../shared/text/moves.ts';
import { equation, unlessTrivial } from '../../../shared/text/sums.ts';
import type { Holding, Ticket } from '../board/view.ts';
import { hintFor } from './hints.ts';
import { activeJobs, freeSlot, type GameHistory, type PlacedJob } from './history.ts';
import type { MoveDraft } from './move-draft.ts';
import { pickedSum } from './sums.ts';

/** The jobs that a batch's draft would start. */
export function draftedJobs({ sets }: MoveDraft): Holding[] {
  return sets.map((columns, index) => ({ id: index + 1, colour: index, columns }));
}

/** The longest decoding that fits on a card. The list of moves has them all. */
const LONGEST = 44;

function source({ rules }: GameHistory, symbol: number, columns: ColumnSet): string {
  const sum = unlessTrivial(equation(rules.code, symbol, columns));
  return sum && sum.length <= LONGEST ? sum : `from ${serversText(columns)}`;
}

function jobTicket(history: GameHistory, job: PlacedJob): Ticket {
  const symbol = symbolLabel(history.rules.code, job.symbol);
  const detail = source(history, job.symbol, job.columns);
  return { symbol, state: 'active', title: `Job ${job.id}`, detail, job };
}

function composedTicket(symbol: string, index: number): Ticket {
  const action = { text: 'Remove', name: `Remove ${symbol}, number ${index + 1} of the batch` };
  return {
    symbol,
    state: 'drafted',
    title: `Request ${index + 1}`,
    detail: 'not sent yet',
    action,
  };
}

function assignedTicket(
  history: GameHistory,
  draft: MoveDraft,
  job: Holding,
  index: number,
): Ticket {
  const wanted = history.position.pending[index];
  const symbol = symbolLabel(history.rules.code, wanted);
  const { ready } = pickedSum(history.rules, wanted, job.columns);
  const pressed = index === draft.current;
  const text = pressed ? 'Picking' : ready ? 'Change' : 'Pick';
  return {
    symbol,
    state: ready ? 'active' : 'drafted',
    title: `Job ${job.id}`,
    detail: ready ? source(history, wanted, job.columns) : 'needs servers',
    job,
    action: { text, name: `${text} the set for job ${job.id}, ${symbol}`, pressed },
  };
}

/** What lies in each slot, for a viewer who holds the controls of `seat`. */
export function ticketsOf(
  history: GameHistory,
  draft: MoveDraft,
  seat: Side | null,
  advice: Advice | null,
): (Ticket | undefined)[] {
  const { rules, position } = history;
  if (rules.model === 'batch' && seat === 'player') {
    return draftedJobs(draft).map((job, index) => assignedTicket(history, draft, job, index));
  }
  const tickets: (Ticket | undefined)[] = draft.symbols.map((symbol, index) =>
    composedTicket(symbolLabel(rules.code, symbol), index),
  );
  const active = activeJobs(history);
  for (const job of active) {
    const ticket = jobTicket(history, job);
    const action = rules.model === 'async' &&
      seat === 'adversary' && {
        text: 'Finish',
        name: `Finish job ${job.id}, ${ticket.symbol} on ${serversText(job.columns)}`,
        hint: hintFor(advice, { type: 'finish', columns: job.columns }),
      };
    tickets[job.slot] = action ? { ...ticket, action } : ticket;
  }
  const blocked = position.ending?.reason === 'blocked';
  for (const [index, symbol] of position.pending.entries()) {
    tickets[freeSlot(active) + index] = {
      symbol: symbolLabel(rules.code, symbol),
      state: blocked ? 'blocked' : 'waiting',
      title: 'Request',
      detail: position.ending ? 'not served' : 'waiting',
    };
  }
  return tickets;
}
