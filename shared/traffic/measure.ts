// Measures a player bot under random traffic: by simulation, and exactly where the states fit.

import type { ColumnSet } from '../algebra/column-set.ts';
import { attempt, Meter, type Limits } from '../base/meter.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { askBot } from '../bots/contestant.ts';
import type { PremiseCheckedBot } from '../bots/exploit.ts';
import type { Instance } from '../codes/free-sets.ts';
import { familyKey, type Position } from '../game/position.ts';
import { exactShare, optimalShare, type Options } from './chain.ts';
import { estimateOf, STRETCHES, type Estimate, type Stretch } from './estimate.ts';
import { RequestStream, type Demand } from './request-stream.ts';
import { Simulation, trafficRules } from './simulation.ts';

export interface TrafficRun extends Demand {
  readonly arrivals: number;
  readonly seed: number;
}

/** Shares of requests turned away. Each is null while it is unknown. */
export interface TrafficResult {
  readonly estimate: Estimate | null;
  /** This bot's. Only a positional bot has one. */
  readonly exact: number | null;
  /** The least that any bot can reach. */
  readonly optimum: number | null;
}

type Chooser = (position: Position) => Promise<Result<ColumnSet>>;

/** The servers start idle, so the requests of the first few jobs' time are not counted. */
const WARM_UP_TIME = 10;
const STEPS_FOR_REQUEST = 20_000;
const MOST_REMEMBERED = 200_000;

/** A built-in positional bot is asked once for each position, as it may be slow. */
function chooserOf(instance: Instance, bot: PremiseCheckedBot, seed: number): Chooser {
  const rules = trafficRules(instance);
  const mover = bot.start(rules, seed);
  const remembered = bot.premise === 'known' ? new Map<string, ColumnSet>() : null;
  return async (position) => {
    const key = remembered ? `${familyKey(position)} ${position.pending}` : '';
    const known = remembered?.get(key);
    if (known) return ok(known);
    const answer = await askBot(rules, mover, position, position.spent + position.served);
    if (!answer.ok) return answer;
    const { move } = answer.value;
    if (move.type !== 'serve') return fail('illegal-move', 'It resigned, though a set was free.');
    if (remembered && remembered.size < MOST_REMEMBERED) remembered.set(key, move.columns);
    return ok(move.columns);
  };
}

/** Stops early when the meter runs out, and reports the estimate after each stretch. */
async function simulate(
  instance: Instance,
  choose: Chooser,
  run: TrafficRun,
  meter: Meter,
  report: (estimate: Estimate) => void,
): Promise<Result<null>> {
  const stream = new RequestStream(run, run.seed);
  const simulation = new Simulation(instance);
  async function sendWhile(goesOn: () => boolean): Promise<Result<null>> {
    while (goesOn() && !meter.exhausted) {
      const request = stream.next();
      const asked = simulation.arrive(request);
      const chosen = asked && (await choose(asked));
      if (chosen && !chosen.ok) return chosen;
      if (chosen) simulation.serve(request, chosen.value);
      attempt(() => meter.spend(STEPS_FOR_REQUEST));
    }
    return ok(null);
  }

  let sent = await sendWhile(() => stream.nextTime < WARM_UP_TIME);
  const stretches: Stretch[] = [];
  for (let index = 0; index < STRETCHES && sent.ok; index++) {
    const length = Math.floor((run.arrivals + index) / STRETCHES);
    simulation.resetCounts();
    sent = await sendWhile(() => simulation.arrivals < length);
    const { arrivals, blocked } = simulation;
    if (arrivals === 0) continue;
    stretches.push({ arrivals, blocked });
    report(estimateOf(stretches, run.load));
  }
  return sent;
}

/** Fails if the bot does. The demand must have passed `checkDemand`. */
export async function measureTraffic(
  instance: Instance,
  bot: PremiseCheckedBot,
  run: TrafficRun,
  limits: Limits,
  report?: (known: TrafficResult) => void,
): Promise<Result<TrafficResult>> {
  let known: TrafficResult = { estimate: null, exact: null, optimum: null };
  function learn(part: Partial<TrafficResult>): void {
    known = { ...known, ...part };
    report?.(known);
  }
  const choose = chooserOf(instance, bot, run.seed);
  let outcome: Result<unknown> = await simulate(
    instance,
    choose,
    run,
    new Meter(limits),
    (estimate) => learn({ estimate }),
  );
  if (!outcome.ok) return outcome;

  const options: Options = async (position) => {
    const chosen = await choose(position);
    if (!chosen.ok) outcome = chosen;
    return chosen.ok && bot.positional ? [chosen.value] : null;
  };
  if (bot.positional) learn({ exact: await exactShare(instance, run, options, new Meter(limits)) });
  if (!outcome.ok) return outcome;
  // The optimum has all of this bot's states, and more.
  const tooLarge = bot.positional && known.exact === null;
  if (!tooLarge) learn({ optimum: await optimalShare(instance, run, new Meter(limits)) });
  return ok(known);
}
