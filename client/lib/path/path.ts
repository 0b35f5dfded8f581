import { BUILDS } from './builds.ts';
import { CHAPTERS } from './chapters.ts';
import { MATCHES } from './matches.ts';
import { PUZZLES } from './puzzles.ts';
import type { Step } from './step.ts';

/** Every step, in order. */
export const STEPS: readonly Step[] = [...CHAPTERS, ...BUILDS, ...MATCHES, ...PUZZLES];
