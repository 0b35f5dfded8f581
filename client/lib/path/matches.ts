import type { Step } from './step.ts';

export const MATCHES: readonly Step[] = [];
