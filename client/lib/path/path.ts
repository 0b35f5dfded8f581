// The order of the steps. Each comes after the chapter that brings in the rules and words it needs.

import { BUILDS, type BuildId } from './builds.ts';
import { CHAPTERS, type ChapterId } from './chapters.ts';
import { MATCHES, type MatchId } from './matches.ts';
import { PUZZLES } from './puzzles.ts';
import type { Step } from './step.ts';

export interface Part {
  readonly title: string;
  readonly steps: readonly Step[];
}

const SUPPLIED: readonly Step[] = [...CHAPTERS, ...BUILDS, ...MATCHES, ...PUZZLES];

function part(title: string, ids: (ChapterId | BuildId | MatchId | `puzzle-${string}`)[]): Part {
  return { title, steps: ids.flatMap((id) => SUPPLIED.filter((step) => step.id === id)) };
}

export const PARTS: readonly Part[] = [
  part('What sums are for', [
    'recover',
    'why-sums',
    'batch',
    'online',
    'build-first',
    'build-one-spare',
  ]),
  part('Requests that come and go', [
    'finish',
    'change-sides',
    'side-by-side',
    'build-come-and-go',
    'match-attack-1',
    'match-serve-1',
    'puzzle-break-easy',
    'puzzle-safe-easy',
  ]),
  part('More requests', [
    'batch-of-four',
    'build-three-requests',
    'four-in-turn',
    'build-twice',
    'match-serve-2',
    'build-six',
    'match-attack-2',
    'build-seven',
  ]),
  part('Keeping up', [
    'one-more-server',
    'build-five',
    'puzzle-safe-medium',
    'match-serve-3',
    'build-groups',
    'puzzle-break-medium',
    'match-attack-3',
    'build-three-jobs',
  ]),
  part('Planning ahead', [
    'menu',
    'match-serve-4',
    'no-menu',
    'match-attack-4',
    'build-square',
    'large',
    'ladder',
  ]),
  part('The hardest steps', [
    'puzzle-safe-hard',
    'build-nine',
    'match-serve-5',
    'puzzle-break-hard',
    'build-four-jobs',
    'match-attack-5',
    'build-last',
  ]),
];

/** Every step, in order. */
export const STEPS: readonly Step[] = PARTS.flatMap(({ steps }) => steps);
