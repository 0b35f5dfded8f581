// How long a class is kept: until it has been idle for 30 days, and at least until its `keepUntil`.

import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import { DONE } from './refusals.ts';
import { change, type ClassServices } from './services.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
const IDLE_MS = 30 * DAY_MS;
const YEAR_MS = 365 * DAY_MS;
const MOST_YEARS = 10;

/** Refuses a time so far ahead that it is surely a slip. */
export function checkNotFarAhead(time: number, what: string): Result<null> {
  if (time <= Date.now() + MOST_YEARS * YEAR_MS) return DONE;
  return fail('bad-date', `${what} can be at most ${MOST_YEARS} years ahead.`);
}

/** Keeps a class for at least a year from a time, since it holds marks that count. */
export async function keepForYear(tx: ClassWriter, from = Date.now()): Promise<void> {
  await tx.setStage({ keepUntil: Math.max(tx.saved.stage.keepUntil ?? 0, from + YEAR_MS) });
}

export async function setKeepUntil(tx: ClassWriter, keepUntil: number): Promise<Result<null>> {
  const checked = checkNotFarAhead(keepUntil, 'The date until which a class is kept');
  if (!checked.ok) return checked;
  const open = (await tx.assignments()).find(({ due }) => due > Math.max(keepUntil, Date.now()));
  if (open) return fail('bad-date', `The class must be kept until “${open.title}” is due.`);
  await tx.setStage({ keepUntil });
  return DONE;
}

export async function deleteIdle(services: ClassServices): Promise<void> {
  const now = Date.now();
  for (const { id, stage } of await services.store.idleSince(now - IDLE_MS)) {
    if ((stage.keepUntil ?? 0) < now)
      await change(services, id, async (tx) => ok(await tx.delete()));
  }
}
