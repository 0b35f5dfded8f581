import { range } from '../../../shared/base/arrays.ts';
import { ok, unwrap, type Result } from '../../../shared/base/result.ts';
import { builtIn } from '../../../shared/bots/built-in.ts';
import { namedCode } from '../../../shared/constructions/catalogue.ts';
import type { Move } from '../../../shared/game/move.ts';
import type { Model } from '../../../shared/game/rules.ts';
import { addResults, noResults } from '../../../shared/tournament/results.ts';
import { standingsOf, type Standings } from '../../../shared/tournament/standings.ts';
import { contestsOf, type NamedCode, type Suite } from '../../../shared/tournament/suite.ts';
import {
  placeOf,
  playUnit,
  unitCount,
  type UnitEnvironment,
} from '../../../shared/tournament/units.ts';

/** A tournament as the form gives it: built-in bots, and codes by name. */
export interface Lineup extends Omit<Suite, 'contests'> {
  readonly codes: readonly string[];
  readonly models: readonly Model[];
}

/** A tournament so far. */
export interface Scoreboard {
  readonly suite: Suite;
  readonly standings: Standings;
  /** The share of the work that is done. */
  readonly done: number;
}

const ENVIRONMENT: UnitEnvironment = {
  enter: (name, side, solvers) => unwrap(builtIn(name, side, solvers)),
  now: () => performance.now(),
};

export async function playTournament(
  { codes: names, models, ...field }: Lineup,
  report: (scoreboard: Scoreboard) => void,
): Promise<Result<Scoreboard>> {
  const codes: NamedCode[] = [];
  for (const name of names) {
    const code = namedCode(name);
    if (!code.ok) return code;
    codes.push({ name, code: code.value });
  }
  const contests = contestsOf({ codes, models });
  if (!contests.ok) return contests;
  const suite = { ...field, contests: contests.value };
  const results = noResults();
  const after = (done: number): Scoreboard => ({
    suite,
    standings: standingsOf(suite, results),
    done,
  });
  const units = unitCount(suite);
  // The games go before the worst cases, so that there is soon something to look at.
  const first = placeOf(suite, 1).unit;
  for (const step of range(units)) {
    report(after(step / units));
    addResults(results, await playUnit(suite, (first + step) % units, ENVIRONMENT));
  }
  return ok(after(1));
}

/** No moves are kept: a game's unit, played again, gives the same game. */
export async function movesOfGame(suite: Suite, game: number): Promise<Result<readonly Move[]>> {
  const { unit, index } = placeOf(suite, game);
  const games: (readonly Move[])[] = [];
  await playUnit(suite, unit, { ...ENVIRONMENT, onGame: (_, { moves }) => games.push(moves) });
  return ok(games[index]);
}
