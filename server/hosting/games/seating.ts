import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { SIDES, type Side } from '../../../shared/game/move.ts';
import type { Seat, Table } from '../../../shared/protocol/events.ts';
import { UNKNOWN_GAME } from '../common/failures.ts';
import { hashToken, newToken } from '../common/tokens.ts';
import type { SavedTable } from '../store/game-rows.ts';
import type { GameConnection, GamePresence, GameServices } from './services.ts';

/** A game's connections on this node. One may hold both seats, and several may share a seat. */
class LocalConnections {
  private readonly holders = {
    adversary: new Set<GameConnection>(),
    player: new Set<GameConnection>(),
  };
  private readonly spectators = new Set<GameConnection>();

  /** Null when nobody is connected. */
  get presence(): GamePresence | null {
    const sides = SIDES.filter((side) => this.holders[side].size > 0);
    const spectators = this.spectators.size;
    return sides.length + spectators > 0 ? { sides, spectators } : null;
  }

  sidesOf(connection: GameConnection): Side[] {
    return SIDES.filter((side) => this.holders[side].has(connection));
  }

  /** Joining again never takes a seat away. */
  add(connection: GameConnection, side: Side | null): void {
    if (side) this.holders[side].add(connection);
    if (this.sidesOf(connection).length > 0) this.spectators.delete(connection);
    else this.spectators.add(connection);
  }

  remove(connection: GameConnection): void {
    for (const side of SIDES) this.holders[side].delete(connection);
    this.spectators.delete(connection);
  }
}

/** Changes of spectators are announced together, or n arrivals would cost n² messages. */
const SPECTATOR_DELAY_MS = 250;

/** A game's table: its seats, spectators, hints and rematch offers. Calls must not overlap. */
export class Seating {
  readonly connections = new LocalConnections();
  private announcement?: NodeJS.Timeout;
  /** The sides that were present at the last announcement. */
  private announcedSides = '';

  constructor(
    private readonly fixed: Pick<Table, 'game' | 'name' | 'verdict'>,
    public saved: SavedTable,
    private readonly services: GameServices,
    /** False in a class, where spectators come and go throughout the lesson. */
    private readonly announcesSpectators: boolean,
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
      spectators: this.presenceByNode().reduce((sum, { spectators }) => sum + spectators, 0),
      hints,
      open: SIDES.find((side) => seats[side].listing) ?? null,
      rematch: { offered: SIDES.filter((side) => seats[side].wantsRematch), game: rematch },
    };
  }

  /** Reloads the table. Returns false if the game is gone, as when another node has deleted it. */
  async catchUp(): Promise<boolean> {
    const saved = await this.services.store.table(this.fixed.game);
    if (saved) this.saved = saved;
    return saved !== null;
  }

  /** The seat that a token's hash opens. Its first use takes the seat off the public list. */
  async claimSeat(hash: string): Promise<Result<Side>> {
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
    return (await this.catchUp()) ? this.claimSeat(hash) : UNKNOWN_GAME;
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

  enter(connection: GameConnection, side: Side | null): void {
    if (!connection.connected) return;
    this.connections.add(connection, side);
    this.services.peers?.setPresence(this.fixed.game, this.connections.presence);
    // The new connection gets the table in its acknowledgement, so it follows the game only after
    // this announcement.
    this.announcePresence(side !== null);
    connection.follow(this.fixed.game);
  }

  exit(connection: GameConnection): void {
    const seated = this.connections.sidesOf(connection).length > 0;
    connection.unfollow(this.fixed.game);
    this.connections.remove(connection);
    this.services.peers?.setPresence(this.fixed.game, this.connections.presence);
    this.announcePresence(seated);
  }

  /** Call after a write. Reloads the table and announces it on every node. */
  async publish(): Promise<void> {
    this.services.peers?.gameChanged(this.fixed.game);
    await this.refresh();
  }

  /** Like `publish`, for a write of which the other nodes are notified separately. */
  async refresh(): Promise<void> {
    await this.catchUp();
    this.announce();
  }

  /** Call when someone has come or gone on another node. */
  recount(): void {
    this.announcePresence(this.presentSides().join() !== this.announcedSides);
  }

  private presenceByNode(): GamePresence[] {
    const elsewhere = this.services.peers?.remotePresence(this.fixed.game) ?? [];
    return elsewhere.concat(this.connections.presence ?? []);
  }

  private presentSides(): Side[] {
    const presenceByNode = this.presenceByNode();
    return SIDES.filter((side) => presenceByNode.some(({ sides }) => sides.includes(side)));
  }

  private announcePresence(seated: boolean): void {
    if (seated) this.announce();
    else if (this.announcesSpectators) {
      this.announcement ??= setTimeout(() => this.announce(), SPECTATOR_DELAY_MS).unref();
    }
  }

  private announce(): void {
    clearTimeout(this.announcement);
    this.announcement = undefined;
    this.announcedSides = this.presentSides().join();
    this.services.broadcaster.table(this.table());
  }
}
