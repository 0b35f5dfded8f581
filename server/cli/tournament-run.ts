import { join } from 'node:path';
import { addResults, noResults, type Results } from '../../shared/tournament/results.ts';
import { standingsOf, timingsOf } from '../../shared/tournament/standings.ts';
import { contestLabel, gameCount } from '../../shared/tournament/suite.ts';
import * as wording from '../../shared/tournament/wording.ts';
import { counted } from '../../shared/base/words.ts';
import { TOURNAMENT_WORKER } from '../paths.ts';
import { readRun, type Run } from '../runs/folder.ts';
import { publish, resultsOf } from '../tournament/folder.ts';
import { savedRecord } from '../tournament/games.ts';
import { manifestOf, TOURNAMENT, type Entry, type Plan } from '../tournament/plan.ts';
import type { Order } from '../tournament/worker.ts';
import { orExit } from './exit.ts';
import { print, printJson, table, warn } from './output.ts';
import { planOf } from './tournament-plan.ts';
import type { TournamentOptions } from './tournament.ts';
import { mergeRuns, runUnits } from './units.ts';

async function savedRun(folder: string): Promise<Run<Plan>> {
  return orExit(await readRun<Plan>([folder], TOURNAMENT));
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
    ...wording.premiseNotes(standings),
  ]);
}

async function conclude(folder: string, results: Results, json?: boolean): Promise<void> {
  await publish(folder, await savedRun(folder), results);
  if (!json) print(['', `The report is ${join(folder, 'report.html')}.`]);
}

export async function playTournament(options: TournamentOptions): Promise<void> {
  const { out, json, shard } = options;
  const plan = await planOf(options);
  const results = noResults();
  const finished = await runUnits<Plan, Entry>(
    {
      manifest: manifestOf(plan),
      worker: TOURNAMENT_WORKER,
      data: { plan, keep: Boolean(out) } satisfies Order,
      onResult: (_, entry) => addResults(results, entry),
    },
    options,
  );
  printStandings(plan, results, json);
  if (!finished || !out) return;
  if ((shard?.count ?? 1) === 1) await conclude(out, results, json);
  else if (!json) print(['', 'When every shard is done, run `batchgame tournament merge`.']);
}

export async function mergeShards(
  folders: string[],
  { out = folders.length === 1 ? folders[0] : undefined, json }: TournamentOptions,
): Promise<void> {
  const run = await mergeRuns<Plan>(folders, TOURNAMENT, out);
  const results = await resultsOf(run);
  printStandings(run.manifest.plan, results, json);
  if (out) await conclude(out, results, json);
}

export async function printRecord(folder: string, game: number): Promise<void> {
  printJson(orExit(await savedRecord(await savedRun(folder), game)));
}
