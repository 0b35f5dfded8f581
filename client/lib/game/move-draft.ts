import { columnSet, type ColumnSet } from '../../../shared/algebra/column-set.ts';
import { replacedAt } from '../../../shared/base/arrays.ts';
import type { Move } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';
import { refuseSet } from '../../../shared/game/refusals.ts';
import type { Rules } from '../../../shared/game/rules.ts';

/** A move that the user is still putting together. */
export interface MoveDraft {
  /** The adversary's batch so far. */
  readonly symbols: readonly number[];
  /** The servers picked for each pending request, and the request that the next pick is for. */
  readonly sets: readonly ColumnSet[];
  readonly current: number;
  /** Why the last attempt was refused. */
  readonly refusal: string | null;
}

export function emptyDraft({ pending }: Position): MoveDraft {
  return { symbols: [], sets: pending.map(() => []), current: 0, refusal: null };
}

/**
 * Picks or unpicks a server. Once a set serves its request it can take no more servers, so the
 * draft moves on to a request that is not yet served.
 */
export function toggleServer(
  rules: Rules,
  position: Position,
  draft: MoveDraft,
  column: number,
): MoveDraft {
  const { active, pending } = position;
  const refusal = refuseSet(rules, active, pending[draft.current], [column])?.error;
  if (refusal?.code === 'overlaps') return { ...draft, refusal: refusal.message };
  const owner = draft.sets.findIndex((set) => set.includes(column));
  if (owner >= 0) {
    const rest = draft.sets[owner].filter((each) => each !== column);
    return { ...draft, sets: replacedAt(draft.sets, owner, rest), current: owner, refusal: null };
  }
  return chooseSet(rules, position, draft, columnSet([...draft.sets[draft.current], column]));
}

/** Puts a whole set in place of the servers picked for the current request. */
export function chooseSet(
  rules: Rules,
  { active, pending }: Position,
  draft: MoveDraft,
  columns: ColumnSet,
): MoveDraft {
  const sets = replacedAt(draft.sets, draft.current, columns);
  const open = (index: number): boolean => !!refuseSet(rules, active, pending[index], sets[index]);
  const next = open(draft.current) ? -1 : sets.findIndex((_, index) => open(index));
  return { ...draft, sets, current: next < 0 ? draft.current : next, refusal: null };
}

export function addRequest({ t }: Rules, draft: MoveDraft, symbol: number): MoveDraft {
  if (draft.symbols.length < t)
    return { ...draft, symbols: [...draft.symbols, symbol], refusal: null };
  return { ...draft, refusal: 'The batch is full. Send it, or remove a request first.' };
}

export function serviceMove({ model }: Rules, { sets }: MoveDraft): Move {
  return model === 'batch' ? { type: 'serve-batch', sets } : { type: 'serve', columns: sets[0] };
}

/** The draft that would make this move. */
export function draftOf(position: Position, move: Move): MoveDraft {
  const draft = emptyDraft(position);
  if (move.type === 'batch') return { ...draft, symbols: move.symbols };
  if (move.type === 'serve-batch') return { ...draft, sets: move.sets };
  return move.type === 'serve' ? { ...draft, sets: [move.columns] } : draft;
}
