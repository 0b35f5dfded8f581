import type { Step } from './step.ts';

/** The titles of the steps that ask for a code, easiest first. Their briefs are with their page. */
const TITLES = {
  // Batch and online.
  'build-first': 'Build your own',
  'build-one-spare': 'One spare for three',
  'build-three-requests': 'Three in a row',
  'build-twice': 'Twice the demand',
  'build-six': 'Three by three',
  'build-seven': 'Four on seven',
  'build-square': 'A fourth picture',
  'build-nine': 'Four on nine',
  // Asynchronous.
  'build-come-and-go': 'Build for jobs that finish',
  'build-groups': 'Four pictures, two jobs',
  'build-five': 'Three pictures, two jobs',
  'build-three-jobs': 'Three jobs for ever',
  'build-four-jobs': 'Four jobs for ever',
  'build-last': 'The hardest build',
};

export type BuildId = keyof typeof TITLES;

export const BUILDS: readonly Step[] = Object.entries(TITLES).map(([id, title]) => ({
  id,
  kind: 'build',
  title,
}));
