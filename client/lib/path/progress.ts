import { browserStorage } from '../browser/storage.ts';
import { STEPS } from './path.ts';
import type { Step } from './step.ts';

const KEY = 'learn.done';

/** The ids of the steps that have been completed in this browser. */
export function doneSteps(): string[] {
  const stored = browserStorage.read(KEY);
  return Array.isArray(stored) ? stored.filter((id) => typeof id === 'string') : [];
}

export function markDone(id: string): void {
  browserStorage.write(KEY, [...new Set([...doneSteps(), id])]);
}

/** The first step that is not done, looking after the given step first. Null once all are done. */
export function nextStep(after?: string): Step | null {
  const done = doneSteps();
  const start = STEPS.findIndex(({ id }) => id === after) + 1;
  const ahead = [...STEPS.slice(start), ...STEPS.slice(0, start)];
  return ahead.find(({ id }) => id !== after && !done.includes(id)) ?? null;
}
