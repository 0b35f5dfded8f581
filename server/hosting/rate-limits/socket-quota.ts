import type { Failure } from '../../../shared/base/result.ts';
import type { Side } from '../../../shared/game/move.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import { chargeForCodes, chargeForSize } from './costs.ts';
import type { Bucket, Limiter } from './limiter.ts';

/** The events that are much more work than a move, and how many messages each counts as. */
const COSTS: ReadonlyMap<unknown, number> = new Map([
  ['hint', 10],
  ['hints', 10],
  ['class-join', 10],
  ['class-act', 10],
  ['class-predict', 10],
  ['class-vote', 10],
  ['class-substitute', 10],
]);
/**
 * A refused message costs this much extra. Correct clients are seldom refused, and a stream of bad
 * messages reaches the limit sooner.
 */
const REFUSAL_COST = 4;

/** What one socket may still send. A seat's rate is shared by all the sockets that hold it. */
export class SocketQuota {
  private readonly own: Bucket;
  private readonly seats = new Map<unknown, Bucket>();
  private unanswered = 0;

  constructor(
    private readonly limiter: Limiter,
    private readonly address: string,
  ) {
    this.own = limiter.bucket('messages');
  }

  /** Returns a refusal, or null if the message may be handled. After null, call `finish`. */
  admit(event: unknown, payload: unknown): Failure | null {
    const { limiter, address } = this;
    const refusal =
      limiter.checkCeiling('unanswered', this.unanswered) ??
      limiter.spend('messages', this.bucketFor(payload), COSTS.get(event)) ??
      chargeForSize(payload, address, limiter) ??
      (event === 'rematch' ? limiter.spend('games', address) : null);
    if (!refusal) this.unanswered++;
    return refusal;
  }

  finish(payload: unknown, accepted: boolean): void {
    this.unanswered--;
    if (!accepted) this.bucketFor(payload).charge(REFUSAL_COST);
  }

  admitAction(action: Action): Failure | null {
    if (!('lesson' in action)) return null;
    return chargeForCodes(action.lesson.rounds, this.address, this.limiter);
  }

  /** From now on, messages about this game are charged to the seat's bucket. */
  addSeat(game: string, side: Side): void {
    this.seats.set(game, this.limiter.bucket('messages', `${game} ${side}`));
  }

  removeSeat(game: string): void {
    this.seats.delete(game);
  }

  private bucketFor(payload: unknown): Bucket {
    const named = typeof payload === 'object' && payload !== null && 'game' in payload;
    return (named && this.seats.get(payload.game)) || this.own;
  }
}
