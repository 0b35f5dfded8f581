import type { TeacherView } from '../../../shared/classroom/views.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import type { Connection } from '../../lib/connection/connection.svelte.ts';

/** What the parts of the teacher's pages work with. `view` is always the latest. */
export interface TeacherContext {
  readonly view: TeacherView;
  readonly connection: Connection;
  readonly token: string;
  /** Whether the server did it. If not, the page says why. */
  readonly act: (action: Action) => Promise<boolean>;
}
