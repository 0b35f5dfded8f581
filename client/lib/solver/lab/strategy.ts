import type { ColumnSet } from '../../../../shared/algebra/column-set.ts';
import { Meter } from '../../../../shared/base/meter.ts';
import { fail, ok, unwrap, type Result } from '../../../../shared/base/result.ts';
import { symbolLabel } from '../../../../shared/codes/labels.ts';
import { legalMoves } from '../../../../shared/game/legal.ts';
import type { Move } from '../../../../shared/game/move.ts';
import { START, type Position } from '../../../../shared/game/position.ts';
import { play } from '../../../../shared/game/referee.ts';
import { checkRules, type Settings } from '../../../../shared/game/rules.ts';
import { evaluateMoves, verdict } from '../../../../shared/solver/advice.ts';
import type { SolverCache } from '../../../../shared/solver/cache.ts';
import { within } from '../setting.ts';

export interface Reply {
  readonly columns: ColumnSet;
  /** The adversary's moves still to come. Null if time ran out. */
  readonly distance: number | null;
  readonly position: Position;
}

/** The adversary's quickest moves up to its next request, and the player's replies to that. */
export interface Fork {
  readonly finished: readonly ColumnSet[];
  readonly symbol: string;
  /** The longest defence first. None if the request is blocked. */
  readonly replies: readonly Reply[];
  readonly capped: boolean;
}

const SECONDS = 20;
const MOST_REPLIES = 200;

/** For an `online` or endless `async` game, with the adversary to move. */
export function fork(
  cache: SolverCache,
  { settings, position = START }: { settings: Settings; position?: Position },
): Result<Fork> {
  const checked = checkRules(settings);
  if (!checked.ok) return checked;
  const rules = checked.value;
  const solver = cache.get(rules);
  const limits = within(SECONDS);
  if (verdict(solver, rules, limits).winner === 'player')
    return fail('no-win', 'The adversary has no winning strategy.');
  const meter = new Meter(limits);
  const valued = (moves: readonly Move[]): { move: Move; distance: number | null }[] =>
    evaluateMoves(solver, rules, position, moves, meter);
  const finished: ColumnSet[] = [];
  for (;;) {
    const options = valued(legalMoves(rules, position).moves);
    const least = Math.min(...options.map(({ distance }) => distance ?? Infinity));
    const move = options.find(({ distance }) => distance === least)?.move;
    if (!move) return fail('undecided', `No winning move was found in ${SECONDS} seconds.`);
    position = unwrap(play(rules, position, move));
    if (move.type === 'finish') finished.push(move.columns);
    if (move.type !== 'request') continue;
    const { moves, capped } = legalMoves(rules, position, MOST_REPLIES);
    const replies = valued(moves).flatMap(({ move: reply, distance }) =>
      reply.type === 'serve'
        ? { columns: reply.columns, distance, position: unwrap(play(rules, position, reply)) }
        : [],
    );
    replies.sort((a, b) => (b.distance ?? 0) - (a.distance ?? 0));
    return ok({ finished, symbol: symbolLabel(rules.code, move.symbol), replies, capped });
  }
}
