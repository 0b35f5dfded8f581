import type { Step } from './step.ts';

export const BUILDS: readonly Step[] = [];
