import { LRUCache } from 'lru-cache';
import { setTimeout as delay } from 'node:timers/promises';
import { ok } from '../../../shared/base/result.ts';
import { logFailure, outageOf } from '../common/failures.ts';
import { newSeed } from '../common/tokens.ts';
import type { ClassGame } from '../store/saved-class.ts';
import { deadline, dealReturn, roundOf, roundSettings } from './dealing.ts';
import { markEnded } from './marking.ts';
import { refusalUnlessPlaying, STALE } from './refusals.ts';
import { deleteIdle } from './retention.ts';
import { change, type ClassServices } from './services.ts';
import { countIfAllVoted, pollOf, tallyOf } from './voting.ts';

const TICK_MS = 200;
/** Ticks further apart than this mean that the server was asleep, as in a closed laptop. */
const ASLEEP_MS = 2000;
const SWEEP_MS = 60_000;

const markingOf = (id: string): string => `marking the class ${id}`;

/**
 * Does the timed work of classes: clocks, return games, marking and expiry. It finds its work in
 * the store, and a step that has already been done is refused. So any number of nodes may run it,
 * and a restart loses nothing.
 */
export class ClassScheduler {
  private readonly running = new Map<string, Promise<void>>();
  private readonly everOpened = new LRUCache<string, true>({ max: 10_000 });
  private stopped = false;
  /** Whether the server or its store has been down since the last successful tick. */
  private interrupted = true;
  /** When the server was last known to be awake. */
  private awakeAt = Date.now();

  constructor(private readonly services: ClassServices) {}

  /** Also resumes the work that was under way when the server last stopped. */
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
    await this.running.get(markingOf(id));
    await this.run(markingOf(id), () => markEnded(this.services, id));
  }

  /** Rounds that an earlier version scored get their marks when their class is first opened. */
  opened(id: string): void {
    if (!this.everOpened.has(id)) void this.mark(id);
    this.everOpened.set(id, true);
  }

  /** Call when a voter has disconnected. After `graceMs`, the vote no longer waits for them. */
  countSoon(id: string): void {
    const work = (): Promise<void> => countIfAllVoted(this.services, id);
    const count = (): void => void this.run(`counting votes in the class ${id}`, work);
    setTimeout(count, this.services.graceMs).unref();
  }

  /** Runs work in the background, unless work of that description is under way. */
  private run(doing: string, work: () => Promise<unknown>): Promise<void> {
    if (this.stopped) return Promise.resolve();
    const done =
      this.running.get(doing) ??
      work()
        .catch((error: unknown) => {
          if (outageOf(error)) this.interrupted = true;
          if (!this.stopped) logFailure(doing, error);
        })
        .then(() => void this.running.delete(doing));
    this.running.set(doing, done);
    return done;
  }

  private async every(gapMs: number, work: () => Promise<void>): Promise<void> {
    while (!this.stopped) {
      await delay(gapMs, null, { ref: false });
      await this.run(`keeping time every ${gapMs} ms`, work);
    }
  }

  private async tick(): Promise<void> {
    for (const classGame of await this.dueGames()) {
      const work = (): Promise<void> =>
        classGame.turn ? this.moveFor(classGame) : this.swapSides(classGame);
      void this.run(`keeping time in the game ${classGame.game}`, work);
    }
  }

  /** Recovers from an interruption first. An outage throws only once, and not at every tick. */
  private async dueGames(): Promise<ClassGame[]> {
    try {
      // This one reading of the time decides what is due, so a sleep that begins after it is harmless.
      const now = Date.now();
      const slept = now - this.awakeAt > ASLEEP_MS;
      if (slept) await this.extendClocks(this.awakeAt, now);
      this.awakeAt = slept ? Date.now() : now;
      if (this.interrupted) {
        await this.services.probeStore();
        await this.restartExpiredClocks();
        await this.sweep();
        this.interrupted = false;
      }
      return await this.services.store.dueGames(now);
    } catch (error) {
      if (this.interrupted && outageOf(error)) return [];
      throw error;
    }
  }

  /** Deletes idle classes, and resumes any marking that another node left unfinished. */
  async sweep(): Promise<void> {
    await deleteIdle(this.services);
    for (const id of await this.services.store.unmarked()) void this.mark(id);
  }

  /** Gives back to every running clock the time for which the server could take no move. */
  private async extendClocks(from: number, until: number): Promise<void> {
    const timed = await this.services.store.dueGames(Number.MAX_SAFE_INTEGER);
    for (const id of new Set(timed.map((classGame) => classGame.class))) {
      await change(this.services, id, async (tx) => {
        for (const classGame of await tx.classGames()) {
          const { since, due } = classGame;
          const lost = until - Math.max(from, since);
          if (due === null || lost <= 0) continue;
          await tx.setClassGame({ ...classGame, since: since + lost, due: due + lost });
        }
        return ok(null);
      });
    }
  }

  /** Restarts the clocks that ran out during an outage, when nobody could move. */
  private async restartExpiredClocks(): Promise<void> {
    for (const expired of await this.services.store.dueGames(Date.now())) {
      await change(this.services, expired.class, async (tx) => {
        const classGame = await tx.classGame(expired.game);
        if (!classGame?.turn || classGame.due !== expired.due) return STALE;
        const due = deadline(classGame, tx.saved.stage, tx.now);
        return ok(await tx.setClassGame({ ...classGame, due }));
      });
    }
  }

  /** When the clock runs out, plays the move with the most votes, or else a random legal move. */
  private async moveFor({ class: id, game, seq, position, run }: ClassGame): Promise<void> {
    const { store, solver, games } = this.services;
    const found = await store.read(id, async (tx) => {
      const { stage } = tx.saved;
      return stage.run === run ? ok({ round: roundOf(stage), poll: await pollOf(tx) }) : STALE;
    });
    if (!found.ok) return;
    const { round, poll } = found.value;
    const turn = { bot: 'random', position, seed: newSeed(), seq };
    const move =
      tallyOf(poll?.votes ?? []).at(0)?.move ??
      (await solver.run('botReply', { settings: roundSettings(round), ...turn }));
    await games.withGame(game, (it) => it.playForClass(seq, move, 'clock'));
  }

  private async swapSides({ class: id, game }: ClassGame): Promise<void> {
    await change(this.services, id, async (tx) => {
      const classGame = await tx.classGame(game);
      if (!classGame?.due || refusalUnlessPlaying(tx.saved)) return STALE;
      return ok(await dealReturn(tx, classGame));
    });
  }
}
