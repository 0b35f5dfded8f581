import { setTimeout as delay } from 'node:timers/promises';
import { ok } from '../../../shared/base/result.ts';
import { fault, outageOf } from '../common/failures.ts';
import { newSeed } from '../common/tokens.ts';
import type { Board } from '../store/saved-class.ts';
import { deadline, dealReturn, roundOf, roundSettings } from './dealing.ts';
import { markEnded } from './marking.ts';
import { halt, STALE } from './refusals.ts';
import { change, type ClassServices } from './services.ts';
import { pollOf, tallyOf } from './voting.ts';

const TICK_MS = 200;
const SWEEP_MS = 60_000;
const IDLE_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * Does what falls due with nobody asking. It finds its work in the store, and each step is refused
 * if it has been done, so any number of hosts may keep time and a restart loses nothing.
 */
export class ClassScheduler {
  private readonly jobs = new Map<string, Promise<void>>();
  private stopped = false;
  /** Whether the server or its store has been down since the last tick that went well. */
  private interrupted = true;

  constructor(private readonly services: ClassServices) {}

  async start(): Promise<void> {
    await this.tick();
    void this.every(TICK_MS, () => this.tick());
    void this.every(SWEEP_MS, () => this.sweep());
  }

  stop(): void {
    this.stopped = true;
  }

  /** Resolves once the rounds of a class that have ended by now are marked. */
  async mark(id: string): Promise<void> {
    const doing = `marking the class ${id}`;
    await this.jobs.get(doing);
    await this.run(doing, () => markEnded(this.services, id));
  }

  /** Runs work in the background, unless work of that description is under way. */
  run(doing: string, work: () => Promise<unknown>): Promise<void> {
    if (this.stopped) return Promise.resolve();
    const job =
      this.jobs.get(doing) ??
      work()
        .catch((error: unknown) => {
          if (outageOf(error)) this.interrupted = true;
          if (!this.stopped) fault(doing, error);
        })
        .then(() => void this.jobs.delete(doing));
    this.jobs.set(doing, job);
    return job;
  }

  private async every(gapMs: number, work: () => Promise<void>): Promise<void> {
    while (!this.stopped) {
      await delay(gapMs, null, { ref: false });
      await this.run(`keeping time every ${gapMs} ms`, work);
    }
  }

  private async tick(): Promise<void> {
    for (const board of await this.dueBoards()) {
      const work = (): Promise<void> => (board.turn ? this.moveFor(board) : this.swapSides(board));
      void this.run(`keeping time in the game ${board.game}`, work);
    }
  }

  /** An outage is reported once, not at every tick. */
  private async dueBoards(): Promise<Board[]> {
    try {
      if (this.interrupted) {
        await this.services.probeStore();
        await this.forgiveLapses();
        await this.sweep();
        this.interrupted = false;
      }
      return await this.services.store.dueBoards(Date.now());
    } catch (error) {
      if (this.interrupted && outageOf(error)) return [];
      throw error;
    }
  }

  async sweep(): Promise<void> {
    const { services } = this;
    for (const id of await services.store.idleSince(Date.now() - IDLE_MS)) {
      await change(services, id, async (transaction) => ok(await transaction.delete()));
    }
    for (const id of await services.store.unmarked()) void this.mark(id);
  }

  /** Nobody could move while the server or its store was down, so a clock that ran out then starts again. */
  private async forgiveLapses(): Promise<void> {
    for (const lapsed of await this.services.store.dueBoards(Date.now())) {
      await change(this.services, lapsed.class, async (transaction) => {
        const board = await transaction.board(lapsed.game);
        if (!board?.turn || board.due !== lapsed.due) return STALE;
        const due = deadline(board, transaction.saved.stage, transaction.now);
        return ok(await transaction.setBoard({ ...board, due }));
      });
    }
  }

  /** The move with most votes, or else any legal one. */
  private async moveFor({ class: id, game, seq, position, run }: Board): Promise<void> {
    const { store, solver, games } = this.services;
    const found = await store.read(id, async (transaction) => {
      const { stage } = transaction.saved;
      return stage.run === run
        ? ok({ round: roundOf(stage), poll: await pollOf(transaction) })
        : STALE;
    });
    if (!found.ok) return;
    const { round, poll } = found.value;
    const turn = { bot: 'random', position, seed: newSeed(), seq };
    const move =
      tallyOf(poll?.votes ?? []).at(0)?.move ??
      (await solver.run('botReply', { settings: roundSettings(round), ...turn }));
    await games.withGame(game, (it) => it.impose(seq, move, 'clock'));
  }

  private async swapSides({ class: id, game }: Board): Promise<void> {
    await change(this.services, id, async (transaction) => {
      const board = await transaction.board(game);
      if (!board?.due || halt(transaction.saved)) return STALE;
      return ok(await dealReturn(transaction, board));
    });
  }
}
