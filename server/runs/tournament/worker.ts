import { workerData } from 'piscina';
import type { Result } from '../../../shared/base/result.ts';
import type { Contestant, LoadedBot, Mover } from '../../../shared/bots/contestant.ts';
import { playUnit } from '../../../shared/tournament/units.ts';
import { loadBot } from '../../bots/load.ts';
import { csvRow, csvText } from './csv.ts';
import { packMoves, type JournalEntry, type TournamentPlan } from './plan.ts';

export interface TournamentWorkerData {
  readonly plan: TournamentPlan;
  /** Whether the games are to be saved, and not just counted. */
  readonly keep: boolean;
}

/** Stands in for a bot that failed to start. It tries again in each game, and forfeits if it cannot. */
function reloadingBot(name: string, load: () => Promise<Result<Contestant>>): Contestant {
  let bot: Result<Contestant> | undefined;
  return {
    name,
    positional: false,
    start(rules, seed) {
      let mover: Mover | undefined;
      return async (position, seq) => {
        if (!bot?.ok) bot = await load();
        return bot.ok ? (mover ??= bot.value.start(rules, seed))(position, seq) : bot;
      };
    },
  };
}

/** Plays one unit. Its CSV rows and packed moves are made here, to spare the main thread. */
export default async function work(unit: number): Promise<JournalEntry> {
  const { plan, keep }: TournamentWorkerData = workerData;
  const loaded: LoadedBot[] = [];
  const rows: (string | number)[][] = [];
  const games: string[] = [];
  try {
    const results = await playUnit(plan, unit, {
      now: () => performance.now(),
      async loadContestant(name, side, solvers) {
        async function load(): Promise<Result<LoadedBot>> {
          const bot = await loadBot(name, side, { solvers, moveSeconds: plan.moveSeconds });
          if (bot.ok) loaded.push(bot.value);
          return bot;
        }
        const bot = await load();
        return bot.ok ? bot.value : reloadingBot(name, load);
      },
      onLine: (moves) => games.push(JSON.stringify(moves)),
      onGame(scheduled, outcome) {
        if (!keep) return;
        rows.push(csvRow(plan, scheduled, outcome));
        games.push(JSON.stringify(outcome.moves));
      },
    });
    return { ...results, rows: csvText(rows), moves: packMoves(games) };
  } finally {
    await Promise.all(loaded.map((bot) => bot.close()));
  }
}
