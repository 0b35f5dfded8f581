import { setTimeout as delay } from 'node:timers/promises';
import { ok } from '../../../shared/base/result.ts';
import type { Moved } from '../../../shared/protocol/events.ts';
import type { ClassBroadcaster } from '../classroom/broadcaster.ts';
import type { ClassScheduler } from '../classroom/scheduler.ts';
import type { ClassPeers } from '../classroom/services.ts';
import { logFailure, outageOf } from '../common/failures.ts';
import type { Games } from '../games/games.ts';
import type { HostedGame } from '../games/hosted-game.ts';
import type { GamePresence, Peers } from '../games/services.ts';
import type { Store } from '../store/store.ts';
import type { SocketServer } from '../transport/sockets.ts';
import { ChangePoller } from './change-poller.ts';
import { NodeChannel } from './node-channel.ts';
import { Outbox, type NodeMessage, type SavedChanges } from './outbox.ts';
import { RemotePresence, type PresenceChanges } from './remote-presence.ts';

const HEARTBEAT_MS = 1000;
/**
 * A node can die before the others know of it, so abandoned work is looked for this often even if
 * no node was seen to stop.
 */
const HEARTBEATS_BETWEEN_RECOVERIES = 60;

interface NodeServices {
  readonly store: Store;
  readonly games: Games;
  readonly scheduler: ClassScheduler;
  readonly broadcaster: ClassBroadcaster;
}

/**
 * Keeps this node in step with the others. There is no leader and no node owns a game: the store
 * settles every race. Each node notifies its own sockets from its own copy of a game, so they
 * receive each move once and in order.
 */
export class Cluster implements Peers, ClassPeers {
  private readonly remote = new RemotePresence();
  private readonly outbox = new Outbox((message) => this.channel.send(message));
  private readonly channel: NodeChannel;
  private readonly poller: ChangePoller;
  /** Set only between `start` and `leave`. */
  private local?: NodeServices;
  private heartbeatsToRecovery = HEARTBEATS_BETWEEN_RECOVERIES;

  constructor(url: string, io: SocketServer) {
    this.channel = new NodeChannel(url, io, (message) => this.receive(message));
    this.poller = new ChangePoller(url);
  }

  start(local: NodeServices): void {
    this.local = local;
    void this.runHeartbeats();
  }

  /** Announces the stop. Call after the last write, and before socket.io closes. */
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

  remotePresence(game: string): GamePresence[] {
    return this.remote.inGame(game);
  }

  remoteStudents(id: string): string[] {
    return this.remote.inClass(id);
  }

  setPresence(game: string, presence: GamePresence | null): void {
    const { gamePresence, draft } = this.outbox;
    const first = !gamePresence.has(game);
    draft.gamePresence.add(game);
    if (presence) gamePresence.set(game, presence);
    else gamePresence.delete(game);
    // Changes that arrived while the first connection was joining were ignored, so reload the game.
    if (first) this.applyChanges({ moves: [], games: [game], classes: [] });
  }

  setStudents(id: string, students: string[] | null): void {
    const { classPresence, draft } = this.outbox;
    draft.classPresence.add(id);
    if (students) classPresence.set(id, students);
    else classPresence.delete(id);
  }

  private receive(message: NodeMessage): void {
    if (!this.local) return;
    this.applyChanges(message);
    if (message.kind === 'farewell') return this.removeNode(message.node);
    const isNewNode = !this.remote.knows(message.node);
    this.announcePresence(this.remote.update(message));
    if (isNewNode) this.outbox.send('beat');
  }

  private applyChanges({ moves, games, classes }: SavedChanges): void {
    for (const moved of moves) this.ifFollowed(moved.game, (game) => game.applySaved(moved));
    for (const game of games) {
      if (this.outbox.gamePresence.has(game)) this.inBackground(this.local?.games.refresh(game));
    }
    for (const id of classes) this.local?.broadcaster.refresh(id);
  }

  private announcePresence({ games, classes }: PresenceChanges): void {
    for (const id of games) this.ifFollowed(id, async (game) => game.recount());
    for (const id of classes) this.local?.broadcaster.recount(id);
  }

  /** Forgets a node that has stopped, and takes over its work at the next heartbeat. */
  private removeNode(node: string): void {
    const gone = this.remote.forget(node);
    this.announcePresence(gone);
    for (const id of gone.classes) this.local?.scheduler.countSoon(id);
    this.heartbeatsToRecovery = 0;
  }

  /** A game that nobody here follows catches up when it is next asked for. */
  private ifFollowed(id: string, work: (game: HostedGame) => Promise<void>): void {
    if (!this.outbox.gamePresence.has(id)) return;
    this.inBackground(this.local?.games.withGame(id, async (game) => ok(await work(game))));
  }

  private inBackground(work?: Promise<unknown>): void {
    work?.catch((error: unknown) => {
      this.poller.reset();
      if (this.local && !outageOf(error)) logFailure('following the other nodes', error);
    });
  }

  private async runHeartbeats(): Promise<void> {
    let failing = false;
    while (this.local) {
      try {
        await this.heartbeat(this.local);
        failing = false;
      } catch (error) {
        if (this.local && !failing) logFailure('keeping up with the other nodes', error);
        failing = true;
        this.heartbeatsToRecovery = 0;
      }
      await delay(HEARTBEAT_MS, null, { ref: false });
    }
  }

  private async heartbeat({ store, games, scheduler }: NodeServices): Promise<void> {
    const { gamePresence, classPresence } = this.outbox;
    this.outbox.send('beat');
    this.applyChanges(await this.poller.poll([...gamePresence.keys()], [...classPresence.keys()]));
    // This comes after the poll has succeeded, because during an outage live nodes are silent too.
    for (const node of this.remote.silent()) this.removeNode(node);
    if (!this.local || this.heartbeatsToRecovery-- > 0) return;
    this.heartbeatsToRecovery = HEARTBEATS_BETWEEN_RECOVERIES;
    for (const game of await store.gamesAwaitingBots()) this.inBackground(games.refresh(game));
    this.inBackground(scheduler.sweep());
  }
}
