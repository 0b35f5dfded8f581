import type { Step } from './step.ts';

/** The titles of the games against bots, easiest first on each side. Their rules are with their page. */
const TITLES = {
  'match-serve-1': 'Outlast a random bot',
  'match-serve-2': 'Outlast the crowd',
  'match-serve-3': 'Outlast the blocker',
  'match-serve-4': 'Outlast the planner',
  'match-serve-5': 'Outlast a perfect bot',
  'match-attack-1': 'Stump a random bot',
  'match-attack-2': 'Stump a thrifty bot',
  'match-attack-3': 'Stump a careful bot',
  'match-attack-4': 'Stump the planner',
  'match-attack-5': 'Stump a perfect bot',
};

export type MatchId = keyof typeof TITLES;

export const MATCHES: readonly Step[] = Object.entries(TITLES).map(([id, title]) => ({
  id,
  kind: 'match',
  title,
}));
