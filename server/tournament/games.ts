import { fixtureAt, gameCount } from '../../shared/tournament/suite.ts';
import { placeOf, type Spot } from '../../shared/tournament/units.ts';
import type { Move } from '../../shared/game/move.ts';
import { refereed, type GameRecord } from '../../shared/game/record.ts';
import { checkRules } from '../../shared/game/rules.ts';
import { fail, type Result } from '../../shared/base/result.ts';
import type { Run } from '../runs/folder.ts';
import { resultAt } from '../runs/journal.ts';
import { unpackMoves, type Entry, type Plan } from './plan.ts';

/** The moves of a unit's game, or of its worst case. Undefined if they were not saved. */
export async function savedMoves(
  { done }: Run<Plan>,
  { unit, index }: Spot,
): Promise<Move[] | undefined> {
  const place = done.get(unit);
  return place && unpackMoves((await resultAt<Entry>(place)).moves).at(index);
}

/** From the moves that were saved, so the bots need not be at hand, or repeatable. */
export async function savedRecord(run: Run<Plan>, game: number): Promise<Result<GameRecord>> {
  const { plan } = run.manifest;
  if (game > gameCount(plan))
    return fail('no-game', `The games are numbered from 1 to ${gameCount(plan)}.`);
  const moves = await savedMoves(run, placeOf(plan, game));
  if (!moves) return fail('no-game', `Game ${game} is in a shard that is missing or unfinished.`);
  const rules = checkRules(plan.contests[fixtureAt(plan, game).contest]);
  return rules.ok ? refereed(rules.value, moves) : rules;
}
