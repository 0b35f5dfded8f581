import { stringify } from 'csv-stringify/sync';
import type { Round } from '../../../shared/classroom/lesson.ts';
import type { Score } from '../../../shared/classroom/views.ts';
import type { Value } from '../../../shared/game/value.ts';
import type { Marks, RoundMark } from '../store/saved-class.ts';
import { NO_MARK } from './marking.ts';

interface RoundResult extends RoundMark {
  readonly run: number;
  readonly round: Round;
  readonly verdict: Value;
}

interface StudentResults {
  readonly name: string;
  readonly rounds: readonly RoundResult[];
}

type Cell = string | number;

/** A student's results in the rounds that have been marked. */
export function resultsOf(marks: readonly Marks[], student: string): RoundResult[] {
  return marks.map(({ debrief: { run, round, verdict }, students }) => ({
    run,
    round,
    verdict,
    ...(students[student] ?? NO_MARK),
  }));
}

export function scoreOf(results: readonly RoundResult[]): Score {
  const score = { kept: 0, moves: 0, rightPredictions: 0, predictions: 0 };
  for (const result of results) {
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
  const { kept, moves, rightPredictions, predictions } = scoreOf(rounds);
  const details = runs.flatMap((run): Cell[] => {
    const result = rounds.find((each) => each.run === run);
    return [result?.kept ?? '', result?.moves ?? '', rightness(result)];
  });
  const percent = moves ? Math.round((100 * kept) / moves) : '';
  return [name, percent, kept, moves, rightPredictions, predictions, ...details];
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
