import { untrack } from 'svelte';
import { sameMove, sideOf, type Move, type Side } from '../../../shared/game/move.ts';

/** How long a job that the viewer has just started is shown before the opponent finishes one. */
const BEFORE_FINISH_MS = 450;
/** How long an opponent's move is shown before its next. */
export const BETWEEN_MOVES_MS = 900;
/** A board that is further behind than this, as after a lost connection, catches up at once. */
const MOST_BEHIND = 12;

interface Pacing {
  readonly moves: readonly Move[];
  /** The viewer's sides, whose moves never wait. */
  readonly sides: readonly Side[];
  readonly instant: boolean;
}

/** The least time between showing the move before `seq` and showing the move at `seq`. */
function pauseBefore({ moves, sides }: Pacing, seq: number): number {
  const own = (move: Move): boolean => sides.includes(sideOf(move));
  if (seq === 0 || own(moves[seq])) return 0;
  if (!own(moves[seq - 1])) return BETWEEN_MOVES_MS;
  return moves[seq].type === 'finish' ? BEFORE_FINISH_MS : 0;
}

/**
 * The moves to show on the board. A bot finishes a job and sends its next request within
 * milliseconds, so moves that come in a rush are let through one at a time. Call it during a
 * component's initialisation.
 */
export function pacedMoves(read: () => Pacing): { readonly current: readonly Move[] } {
  const pacing = $derived(read());
  let shown = $state.raw(untrack(read).moves);
  let shownAt = 0;

  const current = $derived.by(() => {
    const { moves, instant } = pacing;
    const behind = moves.length - shown.length;
    if (instant || behind <= 0 || behind > MOST_BEHIND) return moves;
    return shown.every((move, seq) => sameMove(move, moves[seq])) ? shown : moves;
  });

  $effect.pre(() => {
    const { moves } = pacing;
    if (current === moves) return void (shown = moves);
    const seq = current.length;
    function advance(): void {
      shownAt = performance.now();
      shown = moves.slice(0, seq + 1);
    }
    const wait = shownAt + pauseBefore(pacing, seq) - performance.now();
    if (wait <= 0) return advance();
    const timer = setTimeout(advance, wait);
    return () => clearTimeout(timer);
  });

  return {
    get current() {
      return current;
    },
  };
}
