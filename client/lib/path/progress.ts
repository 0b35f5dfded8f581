// Which steps the reader has completed or skipped in this browser, and where to go next.

import { browserStorage } from '../browser/storage.ts';
import { STEPS } from './path.ts';
import { solvedPuzzleSteps } from './puzzles.ts';
import { stepPath, type Step } from './step.ts';

/** Each key holds a list of ids. Ids that are not on the path are kept, and ignored. */
const DONE = 'learn.done';
const SKIPPED = 'learn.skipped.v1';

function readIds(key: string): string[] {
  const stored = browserStorage.read(key);
  return Array.isArray(stored) ? stored.filter((id) => typeof id === 'string') : [];
}

function addId(key: string, id: string): void {
  browserStorage.write(key, [...new Set([...readIds(key), id])]);
}

/** The ids of the steps that have been completed, in the order of the path. */
export function doneSteps(): string[] {
  const done = [...readIds(DONE), ...solvedPuzzleSteps()];
  return STEPS.map(({ id }) => id).filter((id) => done.includes(id));
}

export function markDone(id: string): void {
  addId(DONE, id);
}

/** The ids of the steps that were skipped, and have not been completed since. */
export function skippedSteps(): string[] {
  const done = doneSteps();
  return readIds(SKIPPED).filter((id) => !done.includes(id));
}

export function markSkipped(id: string): void {
  addId(SKIPPED, id);
}

/**
 * The first step that is not done, looking after the given step first. Skipped steps come back only
 * when no other is left. Null once all are done.
 */
export function nextStep(after?: string): Step | null {
  const done = doneSteps();
  const skipped = skippedSteps();
  const start = STEPS.findIndex(({ id }) => id === after) + 1;
  const ahead = [...STEPS.slice(start), ...STEPS.slice(0, start)];
  const left = ahead.filter(({ id }) => id !== after && !done.includes(id));
  return left.find(({ id }) => !skipped.includes(id)) ?? left.at(0) ?? null;
}

/** A link to the next step, or to the daily puzzle once the path is finished. */
export function nextLink(after?: string): { href: string; title: string } {
  const step = nextStep(after);
  if (!step) return { href: 'puzzles?daily', title: 'The daily puzzle' };
  return { href: stepPath(step), title: step.title };
}
