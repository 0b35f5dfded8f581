import { setTimeout as delay } from 'node:timers/promises';
import { ok } from '../../../shared/base/result.ts';
import type { Moved } from '../../../shared/protocol/events.ts';
import type { ClassBroadcaster } from '../classroom/broadcaster.ts';
import type { Classes } from '../classroom/classes.ts';
import type { ClassPeers } from '../classroom/services.ts';
import { fault, outageOf } from '../common/failures.ts';
import type { Games } from '../games/games.ts';
import type { HostedGame } from '../games/hosted-game.ts';
import type { GameVisitors, Peers } from '../games/services.ts';
import type { Store } from '../store/store.ts';
import type { SocketServer } from '../transport/sockets.ts';
import { ChangePoller } from './change-poller.ts';
import { NodeChannel } from './node-channel.ts';
import { Outbox, type NodeMessage, type SavedChanges } from './outbox.ts';
import { RemoteVisitors, type VisitorChanges } from './remote-visitors.ts';

const BEAT_MS = 1000;
/** A node can die unheard of, so work is looked for now and then even if none was missed. */
const BEATS_BETWEEN_SEARCHES = 60;

interface Local {
  readonly store: Store;
  readonly games: Games;
  readonly classes: Classes;
  readonly broadcaster: ClassBroadcaster;
}

/**
 * This node among the others. Nobody leads and nobody owns a game: the store settles every race.
 * Each node tells its own sockets from its own copy of a game, so they hear each move once, in order.
 */
export class Cluster implements Peers, ClassPeers {
  private readonly remote = new RemoteVisitors();
  private readonly outbox = new Outbox((message) => this.channel.send(message));
  private readonly channel: NodeChannel;
  private readonly poller: ChangePoller;
  /** While the node is in service. */
  private local?: Local;
  private beatsToSearch = BEATS_BETWEEN_SEARCHES;

  constructor(url: string, io: SocketServer) {
    this.channel = new NodeChannel(url, io, (message) => this.hear(message));
    this.poller = new ChangePoller(url);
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
    await Promise.all([this.channel.close(), this.poller.close()]);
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

  crowds(game: string): GameVisitors[] {
    return this.remote.crowds(game);
  }

  students(id: string): string[] {
    return this.remote.students(id);
  }

  setCrowd(game: string, crowd: GameVisitors | null): void {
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

  private hear(message: NodeMessage): void {
    if (!this.local) return;
    this.takeIn(message);
    if (message.kind === 'farewell') return this.lose(message.node);
    const stranger = !this.remote.knows(message.node);
    this.show(this.remote.take(message));
    if (stranger) this.outbox.send('beat');
  }

  private takeIn({ moves, games, classes }: SavedChanges): void {
    for (const moved of moves) this.ifFollowed(moved.game, (game) => game.adopt(moved));
    for (const game of games) {
      if (this.outbox.crowds.has(game)) this.attempt(this.local?.games.refresh(game));
    }
    for (const id of classes) this.local?.broadcaster.refresh(id);
  }

  private show({ games, classes }: VisitorChanges): void {
    for (const id of games) this.ifFollowed(id, async (game) => game.recount());
    for (const id of classes) this.local?.broadcaster.recount(id);
  }

  private lose(node: string): void {
    const gone = this.remote.forget(node);
    this.show(gone);
    for (const id of gone.classes) this.local?.classes.countSoon(id);
    this.beatsToSearch = 0;
  }

  /** A game that nobody here follows catches up when it is next asked for. */
  private ifFollowed(id: string, work: (game: HostedGame) => Promise<void>): void {
    if (!this.outbox.crowds.has(id)) return;
    this.attempt(this.local?.games.withGame(id, async (game) => ok(await work(game))));
  }

  private attempt(work?: Promise<unknown>): void {
    work?.catch((error: unknown) => {
      this.poller.reset();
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

  private async beat({ store, games, classes }: Local): Promise<void> {
    const { crowds, rolls } = this.outbox;
    this.outbox.send('beat');
    this.takeIn(await this.poller.news([...crowds.keys()], [...rolls.keys()]));
    // Only after the store has answered: while it is away, silence says nothing of a node.
    for (const node of this.remote.silent()) this.lose(node);
    if (!this.local || this.beatsToSearch-- > 0) return;
    this.beatsToSearch = BEATS_BETWEEN_SEARCHES;
    for (const game of await store.gamesAwaitingBots()) this.attempt(games.refresh(game));
    this.attempt(classes.sweep());
  }
}
