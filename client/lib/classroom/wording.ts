import { counted } from '../../../shared/base/words.ts';
import { TEACHER, type Round } from '../../../shared/classroom/lesson.ts';
import { codeName } from '../../../shared/codes/labels.ts';
import { ruleLabel } from '../../../shared/codes/set-rule.ts';
import { LEVEL_WORDS, modelLine } from '../../../shared/text/levels.ts';

export const FORMAT_NAMES: Readonly<Record<Round['format'], string>> = {
  pairs: 'Pairs',
  solo: 'Everyone against a bot',
  vote: 'The class votes',
};

export const PREDICTION = 'Can the player always win?';

/** "85%", or a dash where there is no mark. */
export function markText(mark: number | null | undefined): string {
  return typeof mark === 'number' ? `${Math.round(100 * mark)}%` : '–';
}

/** The rules of a round. A prediction is about the endless game, so it comes with no budget. */
export function roundRulesText({ model, t, sets, budget, predict }: Round): string {
  const only = sets && sets !== 'all' ? ` Only ${ruleLabel(sets)} count.` : '';
  const limit = budget && !predict ? ` The adversary has ${counted(budget, 'move')}.` : '';
  return `${modelLine(model, t)} The player wins if every request gets free servers that add up to it.${only}${limit}`;
}

function roundCodeName({ code }: Pick<Round, 'code'>): string {
  if (typeof code === 'string') return code;
  return codeName({ q: code.q, k: code.rows.length, n: code.rows[0]?.length ?? 0 });
}

/** As in "triangle", "online" and "t = 2". */
export function roundTitleParts(round: Pick<Round, 'code' | 'model' | 't'>): string[] {
  return [
    roundCodeName(round),
    LEVEL_WORDS[round.model].title.toLowerCase(),
    `t\u00a0=\u00a0${round.t}`,
  ];
}

/** Who plays whom. */
export function formatLine({ format, side, opponent }: Round): string {
  if (format === 'pairs') return 'In pairs: two games, the second with sides swapped.';
  const rival = opponent === TEACHER ? 'the teacher' : `the bot “${opponent}”`;
  return format === 'solo'
    ? `Everyone is the ${side}, against ${rival}.`
    : `The class is the ${side} and votes on each move, against ${rival}.`;
}
