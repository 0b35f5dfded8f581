import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { addResults, noResults, type Results } from '../../shared/bots/tournament/results.ts';
import { standingsOf, timingsOf } from '../../shared/bots/tournament/standings.ts';
import { fixtureAt, gameCount } from '../../shared/bots/tournament/suite.ts';
import { placeOf } from '../../shared/bots/tournament/units.ts';
import { recordOf, replay, type GameRecord } from '../../shared/game/record.ts';
import { checkRules } from '../../shared/game/rules.ts';
import { fail, ok, type Result } from '../../shared/result.ts';
import type { Run } from '../runs/folder.ts';
import { resultAt } from '../runs/journal.ts';
import { CSV_HEAD } from './csv.ts';
import { unpackMoves, type Entry, type Plan } from './plan.ts';
import { reportHtml } from './report.ts';

/** One at a time, in the order of the games. */
async function* entriesOf({ done }: Run<Plan>): AsyncGenerator<Entry> {
  for (const [, place] of [...done].sort(([a], [b]) => a - b)) yield await resultAt<Entry>(place);
}

export async function resultsOf(run: Run<Plan>): Promise<Results> {
  const results = noResults();
  for await (const entry of entriesOf(run)) addResults(results, entry);
  return results;
}

async function* csvOf(run: Run<Plan>): AsyncGenerator<string> {
  yield CSV_HEAD;
  for await (const { rows } of entriesOf(run)) yield rows;
}

/** Writes the files that people read, each whole or not at all. */
export async function publish(folder: string, run: Run<Plan>, results: Results): Promise<void> {
  const standings = standingsOf(run.manifest.plan, results);
  const timings = timingsOf(run.manifest.plan, results);
  const files = {
    'standings.json': `${JSON.stringify(standings)}\n`,
    'timings.json': `${JSON.stringify(timings)}\n`,
    'games.csv': csvOf(run),
    'report.html': reportHtml(standings, timings),
  };
  for (const [name, content] of Object.entries(files)) {
    const draft = join(folder, `${name}.${randomUUID()}.part`);
    try {
      await writeFile(draft, content);
      await rename(draft, join(folder, name));
    } finally {
      await rm(draft, { force: true });
    }
  }
}

/** From the moves that were saved, so the bots need not be at hand, or repeatable. */
export async function savedRecord(run: Run<Plan>, game: number): Promise<Result<GameRecord>> {
  const { plan } = run.manifest;
  if (game > gameCount(plan))
    return fail('no-game', `The games are numbered from 1 to ${gameCount(plan)}.`);
  const { unit, index } = placeOf(plan, game);
  const place = run.done.get(unit);
  if (!place) return fail('no-game', `Game ${game} is in a shard that is missing or unfinished.`);
  const moves = unpackMoves((await resultAt<Entry>(place)).moves)[index];
  const rules = checkRules(plan.contests[fixtureAt(plan, game).contest]);
  if (!rules.ok) return rules;
  const positions = replay(rules.value, moves);
  return positions.ok ? ok(recordOf(rules.value, moves, positions.value[moves.length])) : positions;
}
