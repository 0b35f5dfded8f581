import { setTimeout as delay } from 'node:timers/promises';
import { ok } from '../../../shared/base/result.ts';
import type { Moved } from '../../../shared/protocol/events.ts';
import type { Classes } from '../classroom/classes.ts';
import type { Feeds } from '../classroom/feeds.ts';
import type { ClassPeers } from '../classroom/services.ts';
import { fault, outageOf } from '../common/faults.ts';
import type { Host } from '../games/host.ts';
import type { HostedGame } from '../games/hosted-game.ts';
import type { Crowd, Peers } from '../games/services.ts';
import type { Store } from '../store/store.ts';
import type { SocketServer } from '../transport/sockets.ts';
import { Audit } from './audit.ts';
import { Census, type Shift } from './census.ts';
import { Outbox, type Bulletin, type News } from './outbox.ts';
import { Wire } from './wire.ts';

const BEAT_MS = 1000;
/** A node can die unheard of, so work is looked for now and then even if none was missed. */
const BEATS_BETWEEN_SEARCHES = 60;

interface Local {
  readonly store: Store;
  readonly host: Host;
  readonly classes: Classes;
  readonly feeds: Feeds;
}

/**
 * This node among the others. Nobody leads and nobody owns a game: the store settles every race.
 * Each node tells its own sockets from its own copy of a game, so they hear each move once, in order.
 */
export class Cluster implements Peers, ClassPeers {
  private readonly census = new Census();
  private readonly outbox = new Outbox((bulletin) => this.wire.send(bulletin));
  private readonly wire: Wire;
  private readonly audit: Audit;
  /** While the node is in service. */
  private local?: Local;
  private beatsToSearch = BEATS_BETWEEN_SEARCHES;

  constructor(url: string, io: SocketServer) {
    this.wire = new Wire(url, io, (bulletin) => this.hear(bulletin));
    this.audit = new Audit(url);
  }

  start(local: Local): void {
    this.local = local;
    void this.keepBeating();
  }

  /** Hands over to the others. Call after the last write, and before socket.io closes. */
  leave(): void {
    this.local = undefined;
    this.outbox.send('farewell');
  }

  async close(): Promise<void> {
    await Promise.all([this.wire.close(), this.audit.close()]);
  }

  moved(event: Moved): void {
    this.outbox.draft.moves.push(event);
  }

  gameChanged(game: string): void {
    this.outbox.draft.games.add(game);
  }

  classChanged(id: string): void {
    this.outbox.draft.classes.add(id);
  }

  crowds(game: string): Crowd[] {
    return this.census.crowds(game);
  }

  students(id: string): string[] {
    return this.census.students(id);
  }

  setCrowd(game: string, crowd: Crowd | null): void {
    const { crowds, draft } = this.outbox;
    const first = !crowds.has(game);
    draft.crowds.add(game);
    if (crowd) crowds.set(game, crowd);
    else crowds.delete(game);
    // News that came while the first visitor was joining was passed over.
    if (first) this.takeIn({ moves: [], games: [game], classes: [] });
  }

  setRoll(id: string, students: string[] | null): void {
    const { rolls, draft } = this.outbox;
    draft.rolls.add(id);
    if (students) rolls.set(id, students);
    else rolls.delete(id);
  }

  private hear(bulletin: Bulletin): void {
    if (!this.local) return;
    this.takeIn(bulletin);
    if (bulletin.kind === 'farewell') return this.lose(bulletin.node);
    const stranger = !this.census.knows(bulletin.node);
    this.show(this.census.take(bulletin));
    if (stranger) this.outbox.send('beat');
  }

  private takeIn({ moves, games, classes }: News): void {
    for (const moved of moves) this.ifFollowed(moved.game, (game) => game.adopt(moved));
    for (const game of games) {
      if (this.outbox.crowds.has(game)) this.attempt(this.local?.host.refresh(game));
    }
    for (const id of classes) this.local?.feeds.refresh(id);
  }

  private show({ games, classes }: Shift): void {
    for (const id of games) this.ifFollowed(id, async (game) => game.recount());
    for (const id of classes) this.local?.feeds.recount(id);
  }

  private lose(node: string): void {
    const gone = this.census.forget(node);
    this.show(gone);
    for (const id of gone.classes) this.local?.classes.countSoon(id);
    this.beatsToSearch = 0;
  }

  /** A game that nobody here follows catches up when it is next asked for. */
  private ifFollowed(id: string, work: (game: HostedGame) => Promise<void>): void {
    if (!this.outbox.crowds.has(id)) return;
    this.attempt(this.local?.host.withGame(id, async (game) => ok(await work(game))));
  }

  private attempt(work?: Promise<unknown>): void {
    work?.catch((error: unknown) => {
      this.audit.reset();
      if (this.local && !outageOf(error)) fault('following the other nodes', error);
    });
  }

  private async keepBeating(): Promise<void> {
    let failing = false;
    while (this.local) {
      try {
        await this.beat(this.local);
        failing = false;
      } catch (error) {
        if (this.local && !failing) fault('keeping up with the other nodes', error);
        failing = true;
        this.beatsToSearch = 0;
      }
      await delay(BEAT_MS, null, { ref: false });
    }
  }

  private async beat({ store, host, classes }: Local): Promise<void> {
    const { crowds, rolls } = this.outbox;
    this.outbox.send('beat');
    this.takeIn(await this.audit.news([...crowds.keys()], [...rolls.keys()]));
    // Only after the store has answered: while it is away, silence says nothing of a node.
    for (const node of this.census.silent()) this.lose(node);
    if (!this.local || this.beatsToSearch-- > 0) return;
    this.beatsToSearch = BEATS_BETWEEN_SEARCHES;
    for (const game of await store.gamesAwaitingBots()) this.attempt(host.refresh(game));
    this.attempt(classes.sweep());
  }
}
