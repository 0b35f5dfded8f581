import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { addResults, noResults, type Results } from '../../shared/bots/tournament/results.ts';
import { standingsOf, timingsOf } from '../../shared/bots/tournament/standings.ts';
import { contestLabel, gameCount } from '../../shared/bots/tournament/suite.ts';
import * as wording from '../../shared/bots/tournament/wording.ts';
import { range } from '../../shared/range.ts';
import { counted } from '../../shared/words.ts';
import { TOURNAMENT_WORKER } from '../paths.ts';
import { checkComplete, journalPath, openRun, readRun, type Run } from '../runs/folder.ts';
import { appendUnit, resultAt } from '../runs/journal.ts';
import { workThrough } from '../runs/pool.ts';
import { shardOf, WHOLE } from '../runs/shard.ts';
import { publish, resultsOf, savedRecord } from '../tournament/folder.ts';
import { manifestOf, TOURNAMENT, type Entry, type Plan } from '../tournament/plan.ts';
import type { Order } from '../tournament/worker.ts';
import { CommandError, EXIT, orExit } from './exit.ts';
import { print, printJson, table, warn } from './output.ts';
import { showProgress } from './progress.ts';
import { planOf } from './tournament-plan.ts';
import type { TournamentOptions } from './tournament.ts';

const BAR_WIDTH = 30;
const MOST_JOBS = 256;

async function savedRun(...folders: string[]): Promise<Run<Plan>> {
  return orExit(await readRun<Plan>(folders, TOURNAMENT));
}

function printStandings(plan: Plan, results: Results, json?: boolean): void {
  const standings = standingsOf(plan, results);
  for (const note of wording.forfeitNotes(standings)) warn(note);
  if (json) return printJson(standings);
  const share = standings.games < gameCount(plan) ? `${standings.games} of ` : '';
  const tables = [
    wording.playerCells(standings),
    wording.adversaryCells(standings),
    wording.worstCaseCells(standings, plan.contests.map(contestLabel)),
    wording.timingCells(timingsOf(plan, results)),
  ];
  print([
    `${share}${counted(gameCount(plan), 'game')} with seed ${plan.seed}`,
    ...tables.flatMap((cells) => ['', ...table(cells)]),
    '',
    ...wording.LEGEND,
  ]);
}

async function conclude(folder: string, results: Results, json?: boolean): Promise<void> {
  await publish(folder, await savedRun(folder), results);
  if (!json) print(['', `The report is ${join(folder, 'report.html')}.`]);
}

function bar(done: number, total: number): string {
  const cells = '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
  return `${cells} ${Math.floor((100 * done) / total)}%`;
}

/** Aborts with an exit status as its reason, at Ctrl-C or when the time is up. */
function stopper(seconds = Infinity): { signal: AbortSignal; release(): void } {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort(EXIT.interrupted);
  const wait = Math.min(seconds * 1000, 2 ** 31 - 1);
  const timer =
    seconds < Infinity ? setTimeout(() => controller.abort(EXIT.outOfBudget), wait) : undefined;
  process.on('SIGINT', interrupt);
  return {
    signal: controller.signal,
    release() {
      clearTimeout(timer);
      process.off('SIGINT', interrupt);
    },
  };
}

export async function playTournament(options: TournamentOptions): Promise<void> {
  const { out, json, shard = WHOLE, jobs = availableParallelism() } = options;
  if (options.shard && !out) throw new CommandError('--shard needs --out, to keep its games in.');
  const plan = await planOf(options);
  const manifest = manifestOf(plan);
  const run = out ? orExit(await openRun(out, manifest, shard)) : null;
  const own = range(manifest.units).filter((unit) => shardOf(unit, shard.count) === shard.index);
  const units = own.filter((unit) => !run?.done.has(unit));
  const results = noResults();
  for (const unit of own) {
    const place = run?.done.get(unit);
    if (place) addResults(results, await resultAt<Entry>(place));
  }
  let done = own.length - units.length;
  if (done > 0) console.error(`Resuming ${out}: ${done} of ${own.length} parts are done.`);

  const { signal, release } = stopper(options.time);
  const hideProgress = showProgress(() => bar(done, own.length), options.time);
  await workThrough<Entry>({
    worker: TOURNAMENT_WORKER,
    data: { plan, keep: Boolean(out) } satisfies Order,
    units,
    jobs: Math.min(jobs, MOST_JOBS),
    signal,
    onResult(unit, entry) {
      if (out) appendUnit(journalPath(out, shard), unit, entry);
      addResults(results, entry);
      done++;
    },
  }).finally(() => {
    release();
    hideProgress();
  });

  printStandings(plan, results, json);
  if (done < own.length) {
    const next = out ? 'The same command resumes it.' : 'With --out, a run can be resumed.';
    warn(`The run was stopped early, so these standings are partial. ${next}`);
    process.exitCode = signal.reason;
  } else if (out && shard.count === 1) await conclude(out, results, json);
  else if (out && !json) print(['', 'When every shard is done, run `batchgame tournament merge`.']);
}

export async function mergeShards(
  folders: string[],
  { out = folders.length === 1 ? folders[0] : undefined, json }: TournamentOptions,
): Promise<void> {
  const run = await savedRun(...folders);
  orExit(checkComplete(run));
  if (out) {
    const { done } = orExit(await openRun(out, run.manifest, WHOLE));
    for (const [unit, place] of run.done)
      if (!done.has(unit)) appendUnit(journalPath(out, WHOLE), unit, await resultAt(place));
  }
  const results = await resultsOf(out ? await savedRun(out) : run);
  printStandings(run.manifest.plan, results, json);
  if (out) await conclude(out, results, json);
}

export async function printRecord(folder: string, game: number): Promise<void> {
  printJson(orExit(await savedRecord(await savedRun(folder), game)));
}
