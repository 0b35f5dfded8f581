import type { Failure } from '../../../shared/base/result.ts';
import type { Side } from '../../../shared/game/move.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import { payForCodes, weigh } from './costs.ts';
import type { Bucket, Limiter } from './limiter.ts';

/** What an event counts as, in messages, where it is much more work than a move. */
const COSTS: ReadonlyMap<unknown, number> = new Map([
  ['hint', 10],
  ['hints', 10],
  ['class-join', 10],
  ['class-act', 10],
  ['class-predict', 10],
  ['class-vote', 10],
  ['class-substitute', 10],
]);
/** Honest programs are seldom refused, so a stream of bad messages is cut short sooner. */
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

  /** Null lets the message in, and `settle` must follow. */
  admit(event: unknown, payload: unknown): Failure | null {
    const { limiter, address } = this;
    const refusal =
      limiter.room('unanswered', this.unanswered) ??
      limiter.spend('messages', this.payerOf(payload), COSTS.get(event)) ??
      weigh(payload, address, limiter) ??
      (event === 'rematch' ? limiter.spend('games', address) : null);
    if (!refusal) this.unanswered++;
    return refusal;
  }

  settle(payload: unknown, accepted: boolean): void {
    this.unanswered--;
    if (!accepted) this.payerOf(payload).charge(REFUSAL_COST);
  }

  admitAction(action: Action): Failure | null {
    if (action.type !== 'lesson') return null;
    return payForCodes(action.lesson.rounds, this.address, this.limiter);
  }

  sit(game: string, side: Side): void {
    this.seats.set(game, this.limiter.bucket('messages', `${game} ${side}`));
  }

  rise(game: string): void {
    this.seats.delete(game);
  }

  private payerOf(payload: unknown): Bucket {
    const named = typeof payload === 'object' && payload !== null && 'game' in payload;
    return (named && this.seats.get(payload.game)) || this.own;
  }
}
