import type { Step } from './step.ts';

export const PUZZLES: readonly Step[] = [];
