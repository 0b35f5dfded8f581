import type { ClassEvents } from '../../../shared/protocol/class-events.ts';
import type { ClassView } from '../../../shared/classroom/views.ts';
import type { Ack, ClientEvent, Payload } from '../../../shared/protocol/events.ts';
import type { Problem } from '../../../shared/base/result.ts';
import type { Connection } from '../connection/connection.svelte.ts';
import { isTemporary, Subscription } from '../connection/subscription.ts';

export type Closure = Parameters<ClassEvents['class-closed']>[0]['reason'];
type Request = Exclude<Extract<ClientEvent, `class-${string}`>, 'class-join' | 'class-leave'>;

/** A class as the holder of a token sees it, kept level with the server. */
export class LiveClass<View extends ClassView = ClassView> {
  view = $state.raw<View | null>(null);
  /** Why the server ended this person's part in the class, if it did so while they were connected. */
  closed = $state<Closure | null>(null);
  /** Why the last attempt to join failed. */
  shutOut = $state.raw<Problem | null>(null);
  /** Why the last request failed. */
  problem = $state.raw<Problem | null>(null);

  /** The latest revision heard since the last join began. A view may overtake that join's answer. */
  private revision = -Infinity;
  private readonly subscription: Subscription<'class-join'>;
  private readonly stops: readonly (() => void)[];

  constructor(
    private readonly connection: Connection,
    readonly id: string,
    readonly token: string,
  ) {
    this.stops = [
      connection.on('class-view', (view) => view.class === id && this.hear(view)),
      connection.on('class-closed', (event) => event.class === id && (this.closed = event.reason)),
    ];
    this.subscription = new Subscription(connection, 'class-join', {
      begin: () => {
        this.revision = -Infinity;
        return this.closed ? null : { class: id, token };
      },
      answered: (ack) => this.enter(ack),
    });
  }

  join(): Promise<void> {
    return this.subscription.join();
  }

  /** Says whether the server accepted it. If not, `problem` says why. */
  async send<E extends Request>(event: E, fields: Omit<Payload<E>, 'class'>): Promise<boolean> {
    const ack = await this.subscription.send(event, { ...fields, class: this.id } as Payload<E>);
    this.problem = ack.ok ? null : ack.error;
    return ack.ok;
  }

  leave(): void {
    this.subscription.end();
    for (const stop of this.stops) stop();
    void this.connection.send('class-leave', { class: this.id });
  }

  private enter(ack: Ack<'class-join'>): void {
    if (ack.ok) {
      this.shutOut = null;
      if (this.problem && isTemporary(this.problem.code)) this.problem = null;
      this.hear(ack.view);
    } else if (this.view && isTemporary(ack.error.code)) {
      // A class that is on show stays there while the join is tried again.
      this.problem = ack.error;
    } else this.shutOut = ack.error;
  }

  private hear(view: ClassView): void {
    if (view.revision < this.revision) return;
    this.revision = view.revision;
    // The token decides the role, and the caller knows whose token it holds.
    this.view = view as View;
  }
}
