import { setTimeout as delay } from 'node:timers/promises';
import { ok, type Result } from '../../../shared/base/result.ts';
import type { ClassView } from '../../../shared/classroom/views.ts';
import type { ClassEvents } from '../../../shared/protocol/class-events.ts';
import { logFailure } from '../common/failures.ts';
import type { ClassStore } from '../store/class-store.ts';
import { holderFrom, type Holder } from './keys.ts';
import { BANNED, NOT_ENROLLED } from './refusals.ts';
import type { ClassPeers, ClassSubscribers } from './services.ts';
import { lecternView, snapshotOf, studentView, teacherView, type Snapshot } from './views.ts';

/** The least time between two views of a class. */
const VIEW_GAP_MS = 200;

/** One client's connection, as a class uses it. */
export interface ClassConnection {
  readonly connected: boolean;
  show: ClassEvents['class-view'];
  dismiss: ClassEvents['class-closed'];
}

interface Follower {
  readonly tokenHash: string;
  /** Whose token it is. A merge can change that. */
  holder: Holder;
  /** The content of the last view sent. */
  sent: string;
}

interface Feed {
  readonly connections: Map<ClassConnection, Follower>;
  snapshot?: Snapshot;
  stale: boolean;
  sending: boolean;
  /** Whether someone has come or gone since the last views. */
  presenceChanged: boolean;
}

/** A view without its revision, for telling whether anything visible has changed. */
const contentOf = (view: ClassView): string => JSON.stringify({ ...view, revision: 0 });

/**
 * Sends views of classes to the connections on this node. Changes are batched, and a connection
 * gets a view only if it differs from its last.
 */
export class ClassBroadcaster implements ClassSubscribers {
  private readonly feeds = new Map<string, Feed>();

  constructor(
    private readonly store: ClassStore,
    private readonly peers?: ClassPeers,
  ) {}

  holder(id: string, connection: ClassConnection): Holder | undefined {
    return this.feeds.get(id)?.connections.get(connection)?.holder;
  }

  present(id: string): Set<string> {
    return new Set([...this.localStudents(id), ...(this.peers?.remoteStudents(id) ?? [])]);
  }

  async add(
    id: string,
    connection: ClassConnection,
    tokenHash: string,
  ): Promise<Result<ClassView>> {
    const snapshot = await this.snapshot(id);
    if (!snapshot.ok) return snapshot;
    const shown = this.viewFor(snapshot.value, tokenHash);
    if (!shown.ok) return shown;
    const { holder, view } = shown.value;
    if (!connection.connected) return ok(view);
    const feed = this.feeds.get(id) ?? {
      connections: new Map(),
      stale: false,
      sending: false,
      presenceChanged: true,
    };
    this.feeds.set(id, feed);
    feed.connections.set(connection, { tokenHash, holder, sent: contentOf(view) });
    this.publishPresence(id, feed);
    return ok(view);
  }

  remove(id: string, connection: ClassConnection): void {
    const feed = this.feeds.get(id);
    if (!feed?.connections.delete(connection)) return;
    this.publishPresence(id, feed);
  }

  notify(id: string): void {
    this.peers?.classChanged(id);
    this.refresh(id);
  }

  /** Call when someone has come or gone, on any node. */
  recount(id: string): void {
    const feed = this.feeds.get(id);
    if (feed) feed.presenceChanged = true;
    this.refresh(id);
  }

  /** Schedules new views for the connections on this node. */
  refresh(id: string): void {
    const feed = this.feeds.get(id);
    if (!feed) return;
    feed.stale = true;
    if (!feed.sending) void this.keepSending(id, feed);
  }

  close(): void {
    for (const feed of this.feeds.values()) feed.connections.clear();
    this.feeds.clear();
  }

  private localStudents(id: string): string[] {
    const connections = [...(this.feeds.get(id)?.connections.values() ?? [])];
    return connections.flatMap(({ holder }) => holder.student ?? []);
  }

  private publishPresence(id: string, feed: Feed): void {
    this.peers?.setStudents(id, feed.connections.size > 0 ? this.localStudents(id) : null);
    this.recount(id);
  }

  private async keepSending(id: string, feed: Feed): Promise<void> {
    feed.sending = true;
    let failures = 0;
    while (feed.stale && feed.connections.size > 0) {
      feed.stale = false;
      await this.send(id, feed).catch((error: unknown) => {
        if (feed.connections.size > 0 && failures++ === 0) logFailure('showing a class', error);
        feed.stale = feed.presenceChanged = true;
      });
      await delay(VIEW_GAP_MS, null, { ref: false });
    }
    feed.sending = false;
    if (feed.connections.size === 0) this.feeds.delete(id);
  }

  private async send(id: string, feed: Feed): Promise<void> {
    if (feed.presenceChanged) {
      feed.presenceChanged = false;
      // Presence is not stored, but a view that shows a change in it needs a new revision.
      await this.store.change(id, async () => ok(null));
    }
    const snapshot = await this.snapshot(id);
    for (const [connection, follower] of feed.connections) {
      const shown = snapshot.ok ? this.viewFor(snapshot.value, follower.tokenHash) : snapshot;
      if (shown.ok) {
        const { holder, view } = shown.value;
        const content = contentOf(view);
        if (content !== follower.sent) connection.show(view);
        const merged = holder.student !== follower.holder.student;
        Object.assign(follower, { holder, sent: content });
        if (merged) this.publishPresence(id, feed);
      } else {
        this.remove(id, connection);
        const expelled = shown === BANNED ? 'banned' : 'removed';
        connection.dismiss({ class: id, reason: snapshot.ok ? expelled : 'deleted' });
      }
    }
  }

  private viewFor(
    snapshot: Snapshot,
    tokenHash: string,
  ): Result<{ holder: Holder; view: ClassView }> {
    const { saved, bans, keys, students } = snapshot;
    const found = holderFrom(saved, bans, tokenHash, keys.get(tokenHash));
    if (!found.ok) return found;
    const holder = found.value;
    if (holder.role !== 'student') {
      const viewOf = holder.role === 'teacher' ? teacherView : lecternView;
      return ok({ holder, view: viewOf(snapshot, this.present(saved.id)) });
    }
    const student = students.get(holder.student);
    return student ? ok({ holder, view: studentView(snapshot, student) }) : NOT_ENROLLED;
  }

  private snapshot(id: string): Promise<Result<Snapshot>> {
    return this.store.read(id, async (tx) => {
      const feed = this.feeds.get(id);
      if (feed?.snapshot?.saved.revision === tx.saved.revision) return ok(feed.snapshot);
      const snapshot = await snapshotOf(tx, feed?.snapshot);
      if (feed) feed.snapshot = snapshot;
      return ok(snapshot);
    });
  }
}
