import type { Round } from '../../../shared/classroom/lesson.ts';
import { meanMark } from '../../../shared/classroom/round-mark.ts';
import type { Score } from '../../../shared/classroom/views.ts';
import type { Value } from '../../../shared/game/value.ts';
import type { Marks, RoundMark, Stage } from '../store/saved-class.ts';
import { percent, spreadsheetCsv, type Cell } from './gradebook-csv.ts';
import { NO_MARK } from './marking.ts';

interface RoundResult extends RoundMark {
  readonly run: number;
  readonly round: Round;
  readonly verdict: Value;
  readonly discarded: boolean;
}

interface StudentResults {
  readonly name: string;
  readonly rounds: readonly RoundResult[];
}

/** A student's results in the rounds that have been marked. */
export function resultsOf(
  marks: readonly Marks[],
  { discarded = [] }: Stage,
  student: string,
): RoundResult[] {
  return marks.map(({ debrief: { run, round, verdict }, students }) => ({
    run,
    round,
    verdict,
    discarded: discarded.includes(run),
    ...(students[student] ?? NO_MARK),
  }));
}

export function scoreOf(results: readonly RoundResult[]): Score {
  const counting = results.filter(({ discarded }) => !discarded);
  const mark = meanMark(counting.map((result) => result.mark));
  const score = { mark, kept: 0, moves: 0, rightPredictions: 0, predictions: 0 };
  for (const result of counting) {
    const right = rightness(result);
    score.kept += result.kept;
    score.moves += result.moves;
    if (right === '') continue;
    score.predictions++;
    score.rightPredictions += right;
  }
  return score;
}

function title({ run, round: { code, model, t } }: RoundResult): string {
  return `round ${run} (${typeof code === 'string' ? code : 'own matrix'} ${model} t=${t})`;
}

/** 1 for a right prediction and 0 for a wrong one. Empty if there was none, or no known answer. */
function rightness(result?: RoundResult): number | '' {
  if (!result?.verdict.winner || result.prediction === null) return '';
  return Number(result.prediction === (result.verdict.winner === 'player'));
}

function row({ name, rounds }: StudentResults, runs: readonly number[]): Cell[] {
  const { mark, kept, moves, rightPredictions, predictions } = scoreOf(rounds);
  const results = runs.map((run) => rounds.find((each) => each.run === run && !each.discarded));
  const counts = results.flatMap((result) => [
    result?.kept ?? '',
    result?.moves ?? '',
    rightness(result),
  ]);
  const marks = results.flatMap((result) => [percent(result?.mark ?? null), result?.why ?? '']);
  const share = percent(moves ? kept / moves : null);
  return [
    name,
    share,
    kept,
    moves,
    rightPredictions,
    predictions,
    ...counts,
    percent(mark),
    ...marks,
  ];
}

/** One row for each student. */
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
  // The marks come last, so that a program that finds the other columns by position still does.
  head.push('mark %');
  for (const run of runs) head.push(`${titles.get(run)} mark %`, `${titles.get(run)} reason`);
  const rows = students.map((student) => row(student, runs));
  return spreadsheetCsv([head, ...rows]);
}
