// The order of the steps. Each comes after the chapter that brings in the rules and words it needs.

import { BUILDS, type BuildId } from './builds.ts';
import { CHAPTERS, type ChapterId } from './chapters.ts';
import { MATCHES, type MatchId } from './matches.ts';
import { PUZZLES } from './puzzles.ts';
import type { Step } from './step.ts';

interface Part {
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
    'match-serve-1',
    'build-one-spare',
  ]),
  part('Coming and going', ['finish', 'change-sides', 'side-by-side', 'build-come-and-go']),
  part('More requests', [
    'batch-of-four',
    'build-three-requests',
    'four-in-turn',
    'match-attack-1',
    'build-twice',
    'build-six',
    'match-serve-2',
    'puzzle-safe-easy',
    'build-seven',
  ]),
  part('Keeping up', [
    'match-attack-2',
    'puzzle-break-easy',
    'one-more-server',
    'build-groups',
    'puzzle-safe-medium',
    'match-serve-3',
    'build-five',
    'puzzle-break-medium',
    'match-attack-3',
  ]),
  part('Planning ahead', [
    'menu',
    'build-square',
    'match-serve-4',
    'no-menu',
    'build-three-jobs',
    'match-attack-4',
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

/** The part that a step is in. */
export function partOf(id: string): Part | undefined {
  return PARTS.find(({ steps }) => steps.some((step) => step.id === id));
}

/** Every step, in order. */
export const STEPS: readonly Step[] = PARTS.flatMap(({ steps }) => steps);
