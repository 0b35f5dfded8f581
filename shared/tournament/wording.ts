import type { WorstCase } from './results.ts';
import type { PlayerStanding, Ranking, Standing, Timing } from './standings.ts';

/** A row of headings, then a row for each bot. The terminal and the pages show the same cells. */
export type Cells = readonly (readonly string[])[];

const NONE = '–';

/** Never rounds to 0% or 100%, since those would mean never and always. */
export function percent(share: number | null): string {
  if (share === null) return NONE;
  if (share === 0 || share === 1) return `${100 * share}%`;
  return `${Math.min(99.9, Math.max(0.1, 100 * share)).toFixed(1)}%`;
}

export const intervalText = ({ interval }: Standing): string => interval.map(percent).join('–');

const decimal = (value: number | null, digits: number): string => value?.toFixed(digits) ?? NONE;

function blunderText({ blunders, unjudged }: Standing): string {
  return unjudged > 0 ? `${blunders} to ${blunders + unjudged}` : String(blunders);
}

function worstCaseText(worst: WorstCase | null): string {
  if (!worst) return NONE;
  const failed = worst.forfeit ? ` (${worst.forfeit.code})` : '';
  if (worst.beatable === null) return `unknown${failed}`;
  if (!worst.beatable) return 'unbeatable';
  return `loses in ${worst.exact ? '' : '≤ '}${worst.distance}${failed}`;
}

function worstCasesText({ worstCases }: PlayerStanding): string {
  if (worstCases.length === 1) return worstCaseText(worstCases[0]);
  const kinds = [
    [false, 'unbeatable'],
    [true, 'beatable'],
    [null, 'unknown'],
  ] as const;
  const parts = kinds.flatMap(([beatable, word]) => {
    const { length } = worstCases.filter((worst) => worst?.beatable === beatable);
    return length > 0 ? [`${length} ${word}`] : [];
  });
  return parts.join(', ') || NONE;
}

const commonCells = (bot: Standing): string[] => [
  bot.name,
  percent(bot.winRate),
  intervalText(bot),
  blunderText(bot),
  String(bot.forfeits),
];
const COMMON_HEADINGS = ['Wins', '95% interval', 'Blunders', 'Forfeits'];

export function playerCells({ players }: Ranking): Cells {
  return [
    ['Player', ...COMMON_HEADINGS, 'Fails after', 'Servers', 'Worst case'],
    ...players.map((bot) => [
      ...commonCells(bot),
      decimal(bot.servedBeforeFailing, 1),
      decimal(bot.serversPerRequest, 2),
      worstCasesText(bot),
    ]),
  ];
}

export function adversaryCells({ adversaries }: Ranking): Cells {
  return [['Adversary', ...COMMON_HEADINGS], ...adversaries.map(commonCells)];
}

/** A row for each contest, under these labels, and a column for each player. */
export function worstCaseCells({ players }: Ranking, labels: readonly string[]): Cells {
  return [
    ['Worst case', ...players.map(({ name }) => name)],
    ...labels.map((label, contest) => [
      label,
      ...players.map(({ worstCases }) => worstCaseText(worstCases[contest])),
    ]),
  ];
}

export function timingCells(timings: readonly Timing[]): Cells {
  return [
    ['Bot', 'Side', 'ms a move'],
    ...timings.map((bot) => [bot.name, bot.side, decimal(bot.millisecondsPerMove, 3)]),
  ];
}

export function forfeitNotes({ players, adversaries }: Ranking): string[] {
  const inGames = [...players, ...adversaries].flatMap(
    ({ name, forfeits, games, firstForfeit: first }) =>
      first
        ? [`${name} forfeited ${forfeits} of ${games}, first game ${first.game}: ${first.reason}`]
        : [],
  );
  const inSearches = players.flatMap(({ name, worstCases }) => {
    const forfeit = worstCases.find((worst) => worst?.forfeit)?.forfeit;
    return forfeit ? `${name} forfeited in the search for its worst case: ${forfeit.message}` : [];
  });
  return [...inGames, ...inSearches];
}

/** Notes on worst cases that assume, without proof, that someone's own bot is positional. */
export function premiseNotes({ players }: Ranking): string[] {
  return players.flatMap(({ name, worstCases }) => {
    if (worstCases.some((worst) => worst?.premise === 'refuted'))
      return `${name} was taken for positional, but did not play so. Its worst cases prove no more than the lines found.`;
    return worstCases.some((worst) => worst?.premise === 'presumed')
      ? `The worst cases of ${name} rest on its word that it is positional.`
      : [];
  });
}

export const LEGEND = [
  'Blunders: moves from a won position to a lost one.',
  'Fails after: requests served in a lost game. Servers: used for a request. Both are means.',
  "Worst case: the adversary's moves in the shortest line that wins; ≤ if a shorter one may exist.",
] as const;
