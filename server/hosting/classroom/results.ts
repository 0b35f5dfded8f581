import { stringify } from 'csv-stringify/sync';
import type { Round } from '../../../shared/classroom/lesson.ts';
import type { Value } from '../../../shared/game/value.ts';
import { isRight } from './marking.ts';

interface RoundResult {
  readonly run: number;
  readonly round: Round;
  readonly kept: number;
  readonly moves: number;
  readonly prediction: boolean | null;
  readonly verdict: Value;
}

interface StudentResults {
  readonly name: string;
  readonly rounds: readonly RoundResult[];
}

type Cell = string | number;

function title({ run, round: { code, model, t } }: RoundResult): string {
  return `round ${run} (${typeof code === 'string' ? code : 'own matrix'} ${model} t=${t})`;
}

function rightness(result?: RoundResult): number | '' {
  const right = result ? isRight(result.prediction, result.verdict) : null;
  return right === null ? '' : Number(right);
}

function row({ name, rounds }: StudentResults, runs: readonly number[]): Cell[] {
  const sum = (part: (result: RoundResult) => number): number =>
    rounds.reduce((total, each) => total + part(each), 0);
  const [kept, moves] = [sum((each) => each.kept), sum((each) => each.moves)];
  const predictions = [
    sum((each) => Number(rightness(each))),
    sum((each) => Number(rightness(each) !== '')),
  ];
  const details = runs.flatMap((run): Cell[] => {
    const result = rounds.find((each) => each.run === run);
    return [result?.kept ?? '', result?.moves ?? '', rightness(result)];
  });
  return [
    name,
    moves ? Math.round((100 * kept) / moves) : '',
    kept,
    moves,
    ...predictions,
    ...details,
  ];
}

/**
 * One row for each student. The byte order mark makes Excel read accents, and a name that begins
 * like a formula gets an apostrophe before it.
 */
export function resultsCsv(students: readonly StudentResults[]): string {
  const titles = new Map(
    students.flatMap(({ rounds }) => rounds.map((each) => [each.run, title(each)])),
  );
  const runs = [...titles.keys()].sort((a, b) => a - b);
  const head = ['name', 'score %', 'best moves', 'moves', 'right predictions', 'predictions'];
  for (const run of runs)
    head.push(
      ...['best moves', 'moves', 'right prediction'].map((part) => `${titles.get(run)} ${part}`),
    );
  const rows = students.map((student) => row(student, runs));
  // Where Excel splits at semicolons, an unquoted one would start a new cell.
  return stringify([head, ...rows], {
    bom: true,
    escape_formulas: true,
    quoted_match: /[;\t]/,
    record_delimiter: 'windows',
  });
}
