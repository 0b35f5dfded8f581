import type { ClassEvents } from '../../../shared/protocol/class-events.ts';
import type { ClassView } from '../../../shared/classroom/views.ts';
import type { Ack, ClientEvent, Payload } from '../../../shared/protocol/events.ts';
import type { Problem } from '../../../shared/base/result.ts';
import type { Connection } from '../connection/connection.svelte.ts';
import { isTemporary, Subscription } from '../connection/subscription.ts';

export type Closure = Parameters<ClassEvents['class-closed']>[0]['reason'];
type Request = Exclude<Extract<ClientEvent, `class-${string}`>, 'class-join' | 'class-leave'>;

/** A teacher's or a student's view of a class, kept in sync with the server. */
export class LiveClass<View extends ClassView = ClassView> {
  view = $state.raw<View | null>(null);
  /** Why the server closed the class to this person, if that happened while they were connected. */
  closed = $state<Closure | null>(null);
  /** Why the last attempt to join failed. */
  joinProblem = $state.raw<Problem | null>(null);
  /** Why the last request failed. */
  problem = $state.raw<Problem | null>(null);

  /**
   * The highest revision received since the last join began. A newer view can arrive before the
   * join's answer, which must then not replace it.
   */
  private revision = -Infinity;
  private readonly subscription: Subscription<'class-join'>;
  private readonly unsubscribes: readonly (() => void)[];

  constructor(
    private readonly connection: Connection,
    readonly id: string,
    readonly token: string,
  ) {
    this.unsubscribes = [
      connection.on('class-view', (view) => view.class === id && this.receiveView(view)),
      connection.on('class-closed', (event) => event.class === id && (this.closed = event.reason)),
    ];
    this.subscription = new Subscription(connection, 'class-join', {
      begin: () => {
        this.revision = -Infinity;
        return this.closed ? null : { class: id, token };
      },
      answered: (ack) => this.receiveJoin(ack),
    });
  }

  join(): Promise<void> {
    return this.subscription.join();
  }

  /** Returns whether the server accepted the request. If it did not, `problem` holds the reason. */
  async send<E extends Request>(event: E, fields: Omit<Payload<E>, 'class'>): Promise<boolean> {
    const ack = await this.subscription.send(event, { ...fields, class: this.id } as Payload<E>);
    this.problem = ack.ok ? null : ack.error;
    return ack.ok;
  }

  leave(): void {
    this.subscription.end();
    for (const unsubscribe of this.unsubscribes) unsubscribe();
    void this.connection.send('class-leave', { class: this.id });
  }

  private receiveJoin(ack: Ack<'class-join'>): void {
    if (ack.ok) {
      this.joinProblem = null;
      if (this.problem && isTemporary(this.problem.code)) this.problem = null;
      this.receiveView(ack.view);
    } else if (this.view && isTemporary(ack.error.code)) {
      // After a temporary failure, the class stays on screen while the join is retried.
      this.problem = ack.error;
    } else this.joinProblem = ack.error;
  }

  private receiveView(view: ClassView): void {
    if (view.revision < this.revision) return;
    this.revision = view.revision;
    // The token decides the role, and the caller knows whose token it holds.
    this.view = view as View;
  }
}
