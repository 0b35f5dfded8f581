import manifest from '../../package.json' with { type: 'json' };
import { BOTS } from '../../shared/bots/roster.ts';
import { contestsOf, DEFAULT_CODES, gameCount } from '../../shared/tournament/suite.ts';
import type { NamedCode } from '../../shared/tournament/suite.ts';
import type { Side } from '../../shared/game/move.ts';
import { SolverCache } from '../../shared/solver/cache.ts';
import { loadBot, MOVE_SECONDS } from '../bots/load.ts';
import { hashBotFiles, type Plan } from '../tournament/plan.ts';
import { CommandError, orExit } from './exit.ts';
import { loadSetting } from './input.ts';
import type { TournamentOptions } from './tournament.ts';

const MOST_GAMES = 1e9;
/** The look-ahead adversary would double the time of the games, and finds less than the perfect one. */
const DEFAULT_BOTS = BOTS.filter(({ name, side }) => side === 'player' || name !== 'lookahead');

async function codesOf(options: TournamentOptions): Promise<NamedCode[]> {
  if (!options.codes && (options.field || options.parityCheck))
    throw new CommandError('--field and --parity-check go with --codes.');
  const codes: NamedCode[] = [];
  for (const name of options.codes ?? DEFAULT_CODES)
    codes.push({ name, code: (await loadSetting(name, options)).code });
  return codes;
}

/** Each is started once, so that a wrong name ends the command before it forfeits every game. */
async function botsOf(side: Side, moveSeconds: number, given?: string[]): Promise<string[]> {
  const specs = given ?? DEFAULT_BOTS.filter((bot) => bot.side === side).map(({ name }) => name);
  for (const spec of specs)
    await orExit(await loadBot(spec, side, { solvers: new SolverCache(), moveSeconds })).close();
  return specs;
}

export async function planOf(options: TournamentOptions): Promise<Plan> {
  const { seed, games, sets, budget, moveTime: moveSeconds = MOVE_SECONDS } = options;
  if (!(moveSeconds > 0 && moveSeconds <= 86_400))
    throw new CommandError('--move-time must be more than 0 and at most 86400.');
  const players = await botsOf('player', moveSeconds, options.players);
  const adversaries = await botsOf('adversary', moveSeconds, options.adversaries);
  const codes = await codesOf(options);
  const models = options.models ?? ['online', 'async'];
  const contests = orExit(contestsOf({ codes, models, ts: options.t, sets, budget }));
  const suite = { seed, games, players, adversaries, contests };
  if (gameCount(suite) > MOST_GAMES)
    throw new CommandError(`That is ${gameCount(suite)} games; a run has at most ${MOST_GAMES}.`);
  const botFiles = hashBotFiles([...players, ...adversaries]);
  return { ...suite, moveSeconds, release: manifest.version, botFiles };
}
