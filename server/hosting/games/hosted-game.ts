import { fail, ok, unwrap, type Result } from '../../../shared/base/result.ts';
import { sideOf, SIDES, type Move, type Side } from '../../../shared/game/move.ts';
import type { GameRecord } from '../../../shared/game/record.ts';
import { checkMove } from '../../../shared/game/shape.ts';
import type { Moved, Replies } from '../../../shared/protocol/events.ts';
import { UNKNOWN_GAME } from '../common/failures.ts';
import { sharedRules } from '../solver/rules.ts';
import type { GameSetup } from '../store/game-rows.ts';
import { BotDriver } from './bot-driver.ts';
import { rematchOf } from './fresh-game.ts';
import { MoveLog } from './move-log.ts';
import { Seating } from './seating.ts';
import type { ClassHooks, GameServices, MoveSource, Visitor } from './services.ts';

type Reply<E extends keyof Replies> = Promise<Result<Replies[E]>>;

const WATCHING = fail('not-seated', "Only the two sides can do that. Join with a seat's token.");
const IN_CLASS = fail('in-class', 'In a class, the teacher decides that.');

/** One game in memory: who may do what to it. Calls take effect in the order made. */
export class HostedGame {
  private readonly bots: BotDriver;
  private queue: Promise<unknown> = Promise.resolve();
  private settling = false;

  private constructor(
    private readonly id: string,
    private readonly setup: GameSetup,
    private readonly moveLog: MoveLog,
    private readonly seating: Seating,
    private readonly services: GameServices,
    private readonly classHooks: ClassHooks | null,
  ) {
    const submit = (seq: number, move: Move): Promise<Result<null>> =>
      this.inOrder(() => moveLog.submit(seq, move, 'bot'));
    this.bots = new BotDriver({ setup, moveLog, seating, submit }, services);
    this.bots.wake();
  }

  /** Replays a stored game, and lets its bots go on. */
  static async load(id: string, services: GameServices): Promise<HostedGame | null> {
    const setup = await services.store.setup(id);
    if (!setup) return null;
    const rules = unwrap(sharedRules(setup.settings));
    const classHooks = await services.classHooksOf(id);
    const moveLog = new MoveLog(id, rules, services, classHooks);
    await moveLog.catchUp();
    const fixed = { game: id, name: rules.code.name ?? null, verdict: setup.verdict };
    const table = await services.store.table(id);
    if (!table) return null;
    const seating = new Seating(fixed, table, services, !classHooks);
    return new HostedGame(id, setup, moveLog, seating, services, classHooks);
  }

  /** Whether it must stay in memory, though nobody calls on it. */
  get busy(): boolean {
    return this.seating.presence.crowd !== null || this.bots.running;
  }

  /** Asks the store what became of a failed write. Call again while the store gives no answer. */
  settle(): void {
    if (!this.moveLog.inDoubt || this.settling) return;
    this.settling = true;
    const done = (): boolean => (this.settling = false);
    this.inOrder(() => this.moveLog.catchUp()).then(done, done);
  }

  record(): Promise<Result<GameRecord>> {
    return this.upToDate(async () => ok(this.moveLog.record()));
  }

  join(visitor: Visitor, token: string | null): Reply<'join'> {
    return this.upToDate(async () => {
      const side = token === null ? ok(null) : await this.seating.claim(token);
      if (!side.ok) return side;
      if (this.classHooks) visitor.clock(await this.classHooks.clock());
      // No await from here on: each move is either in this record or announced to the visitor.
      this.seating.enter(visitor, side.value);
      return ok({ record: this.moveLog.record(), table: this.seating.table(), side: side.value });
    });
  }

  leave(visitor: Visitor): Reply<'leave'> {
    return this.inOrder(async () => {
      this.seating.exit(visitor);
      return ok({});
    });
  }

  move(visitor: Visitor, seq: number, unchecked: Move): Reply<'move'> {
    return this.inOrder(async () => {
      const move = checkMove(this.moveLog.rules, unchecked);
      if (!move.ok) return move;
      const side = sideOf(move.value);
      if (!this.sidesOf(visitor).includes(side)) {
        return fail('not-seated', `That move is the ${side}'s, and you do not hold that seat.`);
      }
      const played = await this.moveLog.submit(seq, move.value, 'seat');
      return played.ok ? ok({}) : played;
    });
  }

  /** Plays a move that the game's class has settled on. */
  impose(seq: number, move: Move, by: MoveSource): Promise<Result<null>> {
    return this.inOrder(() => this.moveLog.submit(seq, move, by));
  }

  /** Takes in a move that another node has saved. */
  adopt(moved: Moved): Promise<void> {
    return this.inOrder(() => this.moveLog.adopt(moved));
  }

  /** Call when someone has come or gone on another node. */
  recount(): void {
    this.seating.recount();
  }

  /** Takes in what a class or another node has changed, and tells everyone. False if the game is deleted. */
  refresh(): Promise<boolean> {
    const { id, classHooks, services } = this;
    return this.inOrder(async () => {
      if (!(await services.store.setup(id))) {
        this.bots.stop();
        return false;
      }
      if (services.peers) await this.moveLog.catchUp();
      await this.seating.refresh();
      if (classHooks) services.audience.clock(await classHooks.clock());
      this.bots.release();
      return true;
    });
  }

  sit(): Reply<'sit'> {
    return this.upToDate(async () => {
      if (this.moveLog.position.ending) return fail('game-over', 'This game is over.');
      return this.seating.sit();
    });
  }

  async turn(visitor: Visitor): Reply<'turn'> {
    const { id, moveLog, setup, services } = this;
    const asked = await this.asSeated(visitor, async () =>
      ok({ seq: moveLog.seq, position: moveLog.position }),
    );
    if (!asked.ok) return asked;
    // The seed comes from the id: the game's own would give away its bots' choices.
    const turn = await services.solver.run('turn', {
      settings: setup.settings,
      ...asked.value,
      seed: id,
    });
    return ok({ turn, yours: this.sidesOf(visitor).some((side) => side === turn.side) });
  }

  async hint(visitor: Visitor): Reply<'hint'> {
    const asked = await this.upToDate(async () => {
      // Voters hold no seat, so a class's hints are for all.
      if (!this.classHooks && this.sidesOf(visitor).length === 0) return WATCHING;
      if (!this.seating.saved.hints) return fail('hints-off', 'Hints are off in this game.');
      return ok({ seq: this.moveLog.seq, position: this.moveLog.position });
    });
    if (!asked.ok) return asked;
    // Outside the queue, so that play goes on while the solver works.
    const { seq, position } = asked.value;
    const advice = await this.services.solver.run('advice', {
      settings: this.setup.settings,
      position,
    });
    return ok({ seq, advice });
  }

  switchHints(visitor: Visitor, on: boolean): Reply<'hints'> {
    return this.asSeated(visitor, async () => {
      if (this.classHooks) return IN_CLASS;
      await this.services.store.setHints(this.id, on);
      await this.seating.publish();
      return ok({});
    });
  }

  offerRematch(visitor: Visitor): Reply<'rematch'> {
    const { id, moveLog, seating, services } = this;
    return this.asSeated(visitor, async () => {
      if (this.classHooks) return IN_CLASS;
      if (!moveLog.position.ending) {
        return fail('not-over', 'Finish this game, or resign, before a rematch.');
      }
      await services.store.offerRematch(id, this.sidesOf(visitor));
      await seating.catchUp();
      const { seats } = seating.saved;
      if (SIDES.every((side) => seats[side].bot || seats[side].wantsRematch)) {
        await services.store.createRematch(id, rematchOf(this.setup, moveLog.rules, seating.saved));
      }
      await seating.publish();
      return ok({ game: seating.saved.rematch });
    });
  }

  /** Stops the bots, and waits for what is being saved. */
  async close(): Promise<void> {
    this.bots.stop();
    await this.queue;
  }

  private sidesOf(visitor: Visitor): Side[] {
    // A class can take a seat away from its holder.
    const { presence, saved } = this.seating;
    return presence.sidesOf(visitor).filter((side) => saved.seats[side].tokenHash !== null);
  }

  private inOrder<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    const wake = (): void => this.bots.wake();
    this.queue = done.then(wake, wake);
    return done;
  }

  /** For all but moves, which need no read: their write fails if the game has gone on. */
  private upToDate<T>(work: () => Promise<Result<T>>): Promise<Result<T>> {
    return this.inOrder(async () => {
      await this.moveLog.catchUp();
      return (await this.seating.catchUp()) ? work() : UNKNOWN_GAME;
    });
  }

  private asSeated<T>(visitor: Visitor, work: () => Promise<Result<T>>): Promise<Result<T>> {
    return this.upToDate(async () => (this.sidesOf(visitor).length > 0 ? work() : WATCHING));
  }
}
