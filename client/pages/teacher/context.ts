import type { TeacherView } from '../../../shared/classroom/views.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import type { Connection } from '../../lib/connection/connection.svelte.ts';

/** What the components of the teacher's pages share. `view` is always the latest. */
export interface TeacherContext {
  readonly view: TeacherView;
  readonly connection: Connection;
  readonly token: string;
  /** Sends an action, and returns whether it succeeded. `TeacherConnection` shows any failure. */
  readonly act: (action: Action) => Promise<boolean>;
}
