import type { ClassEvents } from '../../shared/classroom/protocol.ts';
import type { ClassView } from '../../shared/classroom/views.ts';
import type { ClientEvent, Payload } from '../../shared/protocol.ts';
import type { Problem } from '../../shared/result.ts';
import { OFFLINE, type Connection } from '../connection/connection.svelte.ts';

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
  private joins = 0;
  private readonly stops: readonly (() => void)[];

  constructor(
    private readonly connection: Connection,
    readonly id: string,
    readonly token: string,
  ) {
    this.stops = [
      connection.on('class-view', (view) => view.class === id && this.hear(view)),
      connection.on('class-closed', (event) => event.class === id && (this.closed = event.reason)),
      connection.onResume(() => this.join()),
    ];
  }

  async join(): Promise<void> {
    if (this.closed) return;
    const attempt = ++this.joins;
    this.revision = -Infinity;
    const ack = await this.connection.send('class-join', { class: this.id, token: this.token });
    if (attempt !== this.joins || (!ack.ok && ack.error.code === OFFLINE)) return;
    this.shutOut = ack.ok ? null : ack.error;
    if (this.problem?.code === OFFLINE) this.problem = null;
    if (ack.ok) this.hear(ack.view);
  }

  /** Says whether the server accepted it. If not, `problem` says why. */
  async send<E extends Request>(event: E, fields: Omit<Payload<E>, 'class'>): Promise<boolean> {
    const ack = await this.connection.send(event, { ...fields, class: this.id } as Payload<E>);
    this.problem = ack.ok ? null : ack.error;
    return ack.ok;
  }

  leave(): void {
    this.joins++;
    for (const stop of this.stops) stop();
    void this.connection.send('class-leave', { class: this.id });
  }

  private hear(view: ClassView): void {
    if (view.revision < this.revision) return;
    this.revision = view.revision;
    // The token decides the role, and the caller knows whose token it holds.
    this.view = view as View;
  }
}
