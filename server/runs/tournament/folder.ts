import { join } from 'node:path';
import { addResults, noResults, type Results } from '../../../shared/tournament/results.ts';
import { standingsOf, timingsOf } from '../../../shared/tournament/standings.ts';
import { writeAtomically } from '../../base/atomic-write.ts';
import type { SavedRun } from '../folder.ts';
import { resultAt } from '../journal.ts';
import { CSV_HEAD } from './csv.ts';
import type { JournalEntry, TournamentPlan } from './plan.ts';
import { reportHtml } from './report.ts';
import { reportedGames } from './reported-games.ts';

/** Reads the journal entries one at a time, in the order of the games. */
async function* entriesOf({ done }: SavedRun<TournamentPlan>): AsyncGenerator<JournalEntry> {
  for (const [, place] of [...done].sort(([a], [b]) => a - b))
    yield await resultAt<JournalEntry>(place);
}

export async function resultsOf(run: SavedRun<TournamentPlan>): Promise<Results> {
  const results = noResults();
  for await (const entry of entriesOf(run)) addResults(results, entry);
  return results;
}

async function* csvOf(run: SavedRun<TournamentPlan>): AsyncGenerator<string> {
  yield CSV_HEAD;
  for await (const { rows } of entriesOf(run)) yield rows;
}

/** Writes the standings, timings, games.csv and report, each atomically. */
export async function writeResults(
  folder: string,
  run: SavedRun<TournamentPlan>,
  results: Results,
): Promise<void> {
  const standings = standingsOf(run.manifest.plan, results);
  const timings = timingsOf(run.manifest.plan, results);
  const files = {
    'standings.json': `${JSON.stringify(standings)}\n`,
    'timings.json': `${JSON.stringify(timings)}\n`,
    'games.csv': csvOf(run),
    'report.html': reportHtml(standings, timings, await reportedGames(run, standings)),
  };
  for (const [name, content] of Object.entries(files)) {
    await writeAtomically(join(folder, name), content);
  }
}
