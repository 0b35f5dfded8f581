import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { SIDES, type Side } from '../../../shared/game/move.ts';
import type { Seat, Table } from '../../../shared/protocol/events.ts';
import { UNKNOWN_GAME } from '../common/failures.ts';
import { hashToken, newToken } from '../common/tokens.ts';
import type { SavedTable } from '../store/game-rows.ts';
import type { GameServices, GameVisitors, Visitor } from './services.ts';

/** Who is connected to one game on this node. A visitor may hold both seats, and a seat may have many tabs. */
class Presence {
  private readonly holders = { adversary: new Set<Visitor>(), player: new Set<Visitor>() };
  private readonly watchers = new Set<Visitor>();

  /** Null when nobody is here. */
  get crowd(): GameVisitors | null {
    const sides = SIDES.filter((side) => this.holders[side].size > 0);
    const spectators = this.watchers.size;
    return sides.length + spectators > 0 ? { sides, spectators } : null;
  }

  sidesOf(visitor: Visitor): Side[] {
    return SIDES.filter((side) => this.holders[side].has(visitor));
  }

  /** Joining again never takes a seat away. */
  add(visitor: Visitor, side: Side | null): void {
    if (side) this.holders[side].add(visitor);
    if (this.sidesOf(visitor).length > 0) this.watchers.delete(visitor);
    else this.watchers.add(visitor);
  }

  remove(visitor: Visitor): void {
    for (const side of SIDES) this.holders[side].delete(visitor);
    this.watchers.delete(visitor);
  }
}

/** Spectators are announced in bulk, or a crowd that arrives at once would cost its square. */
const CROWD_DELAY_MS = 250;

/** Who sits at a game and who watches, and what they have agreed. One call at a time. */
export class Seating {
  readonly presence = new Presence();
  private announcement?: NodeJS.Timeout;
  /** The sides that were present at the last announcement. */
  private announcedSides = '';

  constructor(
    private readonly fixed: Pick<Table, 'game' | 'name' | 'verdict'>,
    public saved: SavedTable,
    private readonly services: GameServices,
    /** In a class the crowd is not announced at all: it comes and goes all lesson. */
    private readonly announcesCrowd: boolean,
  ) {}

  table(): Table {
    const { seats, hints, rematch } = this.saved;
    const present = this.presentSides();
    const seat = (side: Side): Seat => {
      const { bot, taken, tokenHash } = seats[side];
      return { bot, taken, present: tokenHash === null || present.includes(side) };
    };
    return {
      ...this.fixed,
      seats: { adversary: seat('adversary'), player: seat('player') },
      spectators: this.crowds().reduce((sum, { spectators }) => sum + spectators, 0),
      hints,
      open: SIDES.find((side) => seats[side].listing) ?? null,
      rematch: { offered: SIDES.filter((side) => seats[side].wantsRematch), game: rematch },
    };
  }

  /** False if the game is gone, as when another node has deleted it. */
  async catchUp(): Promise<boolean> {
    const saved = await this.services.store.table(this.fixed.game);
    if (saved) this.saved = saved;
    return saved !== null;
  }

  /** The seat that a token opens. Its first use takes the seat off the public list. */
  async claim(token: string): Promise<Result<Side>> {
    const hash = hashToken(token);
    const side = SIDES.find((each) => this.saved.seats[each].tokenHash === hash);
    if (!side) {
      return fail(
        'not-seated',
        'That token opens no seat in this game: the link is incomplete, or its seat was taken from the public list. You can still watch.',
      );
    }
    if (this.saved.seats[side].taken) return ok(side);
    await this.services.store.takeSeat(this.fixed.game, side, hash);
    this.services.peers?.gameChanged(this.fixed.game);
    return (await this.catchUp()) ? this.claim(token) : UNKNOWN_GAME;
  }

  /** Gives the listed seat a new token, so that the one in the invite link stops working. */
  async sit(): Promise<Result<{ side: Side; token: string }, 'not-open'>> {
    const side = this.table().open;
    const token = newToken();
    if (!side || !(await this.services.store.takeSeat(this.fixed.game, side, hashToken(token)))) {
      return fail('not-open', 'This game has no open seat. You can still watch.');
    }
    await this.publish();
    return ok({ side, token });
  }

  enter(visitor: Visitor, side: Side | null): void {
    if (!visitor.connected) return;
    this.presence.add(visitor, side);
    this.services.peers?.setCrowd(this.fixed.game, this.presence.crowd);
    // The newcomer has the table in its acknowledgement, so the others are told first.
    this.announceVisitor(side !== null);
    visitor.follow(this.fixed.game);
  }

  exit(visitor: Visitor): void {
    const seated = this.presence.sidesOf(visitor).length > 0;
    visitor.unfollow(this.fixed.game);
    this.presence.remove(visitor);
    this.services.peers?.setCrowd(this.fixed.game, this.presence.crowd);
    this.announceVisitor(seated);
  }

  /** Call after a write: reads the table back, and tells everyone. */
  async publish(): Promise<void> {
    this.services.peers?.gameChanged(this.fixed.game);
    await this.refresh();
  }

  /** Like `publish`, for a write that the other nodes hear of by themselves. */
  async refresh(): Promise<void> {
    await this.catchUp();
    this.announce();
  }

  /** Call when someone has come or gone on another node. */
  recount(): void {
    this.announceVisitor(this.presentSides().join() !== this.announcedSides);
  }

  private crowds(): GameVisitors[] {
    const elsewhere = this.services.peers?.crowds(this.fixed.game) ?? [];
    return elsewhere.concat(this.presence.crowd ?? []);
  }

  private presentSides(): Side[] {
    const crowds = this.crowds();
    return SIDES.filter((side) => crowds.some(({ sides }) => sides.includes(side)));
  }

  private announceVisitor(seated: boolean): void {
    if (seated) this.announce();
    else if (this.announcesCrowd) {
      this.announcement ??= setTimeout(() => this.announce(), CROWD_DELAY_MS).unref();
    }
  }

  private announce(): void {
    clearTimeout(this.announcement);
    this.announcement = undefined;
    this.announcedSides = this.presentSides().join();
    this.services.audience.table(this.table());
  }
}
