import { ok, type Result } from '../../../shared/base/result.ts';
import { checkBot } from '../../../shared/bots/roster.ts';
import { SIDES, type Side } from '../../../shared/game/move.ts';
import { START } from '../../../shared/game/position.ts';
import { checkRules, defaultBudget, type Settings } from '../../../shared/game/rules.ts';
import { UNKNOWN, type Value } from '../../../shared/game/value.ts';
import { HUMAN, type NewGame } from '../../../shared/protocol/events.ts';
import { localGamePath, saveGame } from '../my-games/saved-game.ts';
import { SOLVER_UNREACHABLE, SolverThread } from '../solver/solver-thread.ts';

/** The time for a local game's verdict, and for each hint. The server allows the same. */
export const SOLVER_SECONDS = 3;
/** Building the solver of a huge code is not metered, so its worker is ended after this long. */
const GIVE_UP_MS = 15_000;

async function verdictOn(settings: Settings): Promise<Result<Value>> {
  const thread = new SolverThread();
  const timer = setTimeout(() => thread.close(), GIVE_UP_MS);
  const result = await thread.run('verdict', { settings, seconds: SOLVER_SECONDS });
  clearTimeout(timer);
  thread.close();
  return result && (result.ok || result.error.code === SOLVER_UNREACHABLE) ? result : ok(UNKNOWN);
}

/** Checks and saves a game that runs in this browser, and gives the path of its page. */
export async function createLocalGame(game: NewGame): Promise<Result<string>> {
  const checked = checkRules(game);
  if (!checked.ok) return checked;
  const bots: Record<Side, string | null> = { adversary: null, player: null };
  for (const side of SIDES.filter((each) => game[each] !== HUMAN)) {
    const bot = checkBot(game[side], side);
    if (!bot.ok) return bot;
    bots[side] = bot.value.name;
  }

  const { model, t, sets } = checked.value;
  // A worker cannot be sent a matrix that is reactive state, so this takes a plain copy.
  const code: Settings['code'] = JSON.parse(JSON.stringify(game.code));
  const verdict = await verdictOn({ code, model, t, sets });
  if (!verdict.ok) return verdict;
  const budget =
    model === 'async' ? (checked.value.budget ?? defaultBudget(t, verdict.value.distance)) : null;

  const [seed, ...parts] = crypto.getRandomValues(new Uint32Array(3));
  const id = parts.map((part) => part.toString(36)).join('');
  const setup = {
    settings: { code, model, t, sets, budget },
    bots,
    seed: game.seed ?? seed,
    hints: game.hints ?? false,
    verdict: verdict.value,
  };
  saveGame(id, setup, { rules: { ...checked.value, budget }, moves: [], position: START });
  return ok(localGamePath(id));
}
