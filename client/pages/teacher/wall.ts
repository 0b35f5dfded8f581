import type { TeacherView, Tile } from '../../../shared/classroom/views.ts';
import { SIDES, type Side } from '../../../shared/game/move.ts';
import { turnOf } from '../../../shared/game/position.ts';
import type { Rules } from '../../../shared/game/rules.ts';

const STUCK_MS = 45_000;
const URGENCY = ['away', 'stuck', 'playing', 'over'] as const;

export interface TileStatus {
  readonly tile: Tile;
  readonly state: (typeof URGENCY)[number];
  /** The side that is away, is to move, or has won. */
  readonly side: Side;
}

/** The games, with those that need help first. `ageMs` is how long ago the view was made. */
export function tileStatuses(
  { wall, students, paused }: Pick<TeacherView, 'wall' | 'students' | 'paused'>,
  rules: Rules,
  ageMs: number,
): TileStatus[] {
  const absent = new Set(students.filter(({ present }) => !present).map(({ id }) => id));
  const status = (tile: Tile): TileStatus => {
    const { ending } = tile.position;
    if (ending) return { tile, state: 'over', side: ending.winner };
    const away = SIDES.find((side) => absent.has(tile.sides[side].student ?? ''));
    if (away) return { tile, state: 'away', side: away };
    const side = turnOf(rules, tile.position) ?? 'adversary';
    const stuck = !paused && tile.sides[side].student && tile.waitedMs + ageMs >= STUCK_MS;
    return { tile, state: stuck ? 'stuck' : 'playing', side };
  };
  return wall.map(status).sort((a, b) => URGENCY.indexOf(a.state) - URGENCY.indexOf(b.state));
}

/** The one game of a vote round. */
export function votedGame({ round, wall }: TeacherView): string | null {
  return round?.format === 'vote' ? (wall.at(-1)?.id ?? null) : null;
}
