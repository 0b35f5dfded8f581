import { setTimeout as delay } from 'node:timers/promises';
import type { ClassEvents } from '../../../shared/protocol/class-events.ts';
import type { ClassView } from '../../../shared/classroom/views.ts';
import { ok, type Result } from '../../../shared/base/result.ts';
import { fault } from '../common/failures.ts';
import type { ClassStore } from '../store/class-store.ts';
import { BANNED, NOT_ENROLLED } from './refusals.ts';
import type { Attendance, ClassAudience, ClassPeers } from './services.ts';
import { snapshotOf, studentView, teacherView, type Snapshot } from './views.ts';

/** The least time between two views of a class. */
const VIEW_GAP_MS = 200;

/** One connection, as a class sees it. */
export interface Member {
  readonly connected: boolean;
  show: ClassEvents['class-view'];
  dismiss: ClassEvents['class-closed'];
}

/** Who a member is. `student` is null for the teacher. */
interface Identity {
  readonly student: string | null;
  readonly tokenHash: string;
}

interface Subscribers {
  /** With the last view sent to each, as `gist` gives it. */
  readonly members: Map<Member, Identity & { sent: string }>;
  snapshot?: Snapshot;
  stale: boolean;
  sending: boolean;
  /** Whether someone has come or gone since the last views. */
  moved: boolean;
}

const gist = (view: ClassView): string => JSON.stringify({ ...view, revision: 0 });

/** Keeps this host's members up to date: changes are gathered, and each hears only of their own. */
export class ClassBroadcaster implements ClassAudience, Attendance {
  private readonly feeds = new Map<string, Subscribers>();

  constructor(
    private readonly store: ClassStore,
    private readonly peers?: ClassPeers,
  ) {}

  identity(id: string, member: Member): Identity | undefined {
    return this.feeds.get(id)?.members.get(member);
  }

  present(id: string): Set<string> {
    return new Set([...this.roll(id), ...(this.peers?.students(id) ?? [])]);
  }

  async add(id: string, member: Member, identity: Identity): Promise<Result<ClassView>> {
    const snapshot = await this.snapshot(id);
    if (!snapshot.ok) return snapshot;
    const view = this.viewFor(snapshot.value, identity);
    if (!view.ok || !member.connected) return view;
    const feed = this.feeds.get(id) ?? {
      members: new Map(),
      stale: false,
      sending: false,
      moved: true,
    };
    this.feeds.set(id, feed);
    feed.members.set(member, { ...identity, sent: gist(view.value) });
    this.callRoll(id, feed);
    return view;
  }

  remove(id: string, member: Member): void {
    const feed = this.feeds.get(id);
    if (!feed?.members.delete(member)) return;
    this.callRoll(id, feed);
  }

  changed(id: string): void {
    this.peers?.classChanged(id);
    this.refresh(id);
  }

  /** Call when someone has come or gone, on any node. */
  recount(id: string): void {
    const feed = this.feeds.get(id);
    if (feed) feed.moved = true;
    this.refresh(id);
  }

  /** Shows the members on this node what has changed. */
  refresh(id: string): void {
    const feed = this.feeds.get(id);
    if (!feed) return;
    feed.stale = true;
    if (!feed.sending) void this.keepSending(id, feed);
  }

  close(): void {
    for (const feed of this.feeds.values()) feed.members.clear();
    this.feeds.clear();
  }

  private roll(id: string): string[] {
    const members = [...(this.feeds.get(id)?.members.values() ?? [])];
    return members.flatMap(({ student }) => student ?? []);
  }

  private callRoll(id: string, feed: Subscribers): void {
    this.peers?.setRoll(id, feed.members.size > 0 ? this.roll(id) : null);
    this.recount(id);
  }

  private async keepSending(id: string, feed: Subscribers): Promise<void> {
    feed.sending = true;
    let failures = 0;
    while (feed.stale && feed.members.size > 0) {
      feed.stale = false;
      await this.send(id, feed).catch((error: unknown) => {
        if (feed.members.size > 0 && failures++ === 0) fault('showing a class', error);
        feed.stale = feed.moved = true;
      });
      await delay(VIEW_GAP_MS, null, { ref: false });
    }
    feed.sending = false;
    if (feed.members.size === 0) this.feeds.delete(id);
  }

  private async send(id: string, feed: Subscribers): Promise<void> {
    if (feed.moved) {
      feed.moved = false;
      // Attendance is not stored, but a view that shows it needs a revision of its own.
      await this.store.change(id, async () => ok(null));
    }
    const snapshot = await this.snapshot(id);
    for (const [member, entry] of feed.members) {
      const view = snapshot.ok ? this.viewFor(snapshot.value, entry) : snapshot;
      if (view.ok) {
        const news = gist(view.value);
        if (news !== entry.sent) member.show(view.value);
        entry.sent = news;
      } else {
        this.remove(id, member);
        const expelled = view === BANNED ? 'banned' : 'removed';
        member.dismiss({ class: id, reason: snapshot.ok ? expelled : 'deleted' });
      }
    }
  }

  private viewFor(snapshot: Snapshot, { student, tokenHash }: Identity): Result<ClassView> {
    if (student === null) return ok(teacherView(snapshot, this.present(snapshot.saved.id)));
    const found = snapshot.students.get(student);
    if (found) return ok(studentView(snapshot, found));
    return snapshot.bans.includes(tokenHash) ? BANNED : NOT_ENROLLED;
  }

  private snapshot(id: string): Promise<Result<Snapshot>> {
    return this.store.read(id, async (transaction) => {
      const feed = this.feeds.get(id);
      if (feed?.snapshot?.saved.revision === transaction.saved.revision) return ok(feed.snapshot);
      const snapshot = await snapshotOf(transaction);
      if (feed) feed.snapshot = snapshot;
      return ok(snapshot);
    });
  }
}
