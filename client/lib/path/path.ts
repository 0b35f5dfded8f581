import { BUILDS } from './builds.ts';
import { MATCHES } from './matches.ts';
import { PUZZLES } from './puzzles.ts';
import type { Step } from './step.ts';

/** Every step, in order. */
export const STEPS: readonly Step[] = [...BUILDS, ...MATCHES, ...PUZZLES];
