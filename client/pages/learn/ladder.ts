import type { CodeSpec } from '../../../shared/constructions/catalogue.ts';
import type { Level } from '../../../shared/game/levels.ts';
import type { Quiz } from './chapter.ts';

/** A code that has the previous level for t, but not this one. */
interface Gap {
  readonly code: CodeSpec;
  readonly t: number;
  readonly says: string;
}

interface Rung {
  readonly level: Level;
  readonly gap?: Gap;
}

const PIR_NOT_BATCH = [
  [0, 0, 1, 1],
  [0, 1, 0, 1],
  [1, 1, 1, 1],
];

export const RUNGS: readonly Rung[] = [
  { level: 'pir' },
  {
    level: 'batch',
    gap: {
      code: { q: 2, rows: PIR_NOT_BATCH },
      t: 2,
      says: 'serves any symbol twice, but not every pair of symbols.',
    },
  },
  {
    level: 'online',
    gap: { code: 'simplex-3', t: 4, says: 'serves four as a batch, but not online.' },
  },
  {
    level: 'async',
    gap: { code: 'triangle', t: 2, says: 'serves two online, but not once jobs may finish.' },
  },
  {
    level: 'strong',
    gap: { code: 'async-not-strong', t: 3, says: 'holds three jobs, but no menu does.' },
  },
  {
    level: 'ml',
    gap: { code: 'strong-not-ml', t: 3, says: 'has a menu for three, but no count proves it.' },
  },
];

export const LADDER_QUIZ: Quiz = {
  kind: 'quiz',
  ask: 'A code is asynchronous for three. What else is it sure to do?',
  answers: [
    {
      text: 'Hold three jobs with a fixed menu.',
      objection: 'That is a later level, and async-not-strong does not reach it.',
    },
    { text: 'Serve any three requests that come together.' },
    {
      text: 'Serve four requests, if all are for one symbol.',
      objection: 'A level includes those before it only for the same number of requests.',
    },
  ],
};
