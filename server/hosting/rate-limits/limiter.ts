import { LRUCache } from 'lru-cache';
import { fail, type Failure } from '../../../shared/base/result.ts';
import { log } from '../common/log.ts';
import type { Metrics } from '../common/metrics.ts';

interface Rate {
  /** The capacity of the bucket. */
  readonly burst: number;
  readonly perSecond: number;
}

/** A token bucket. Every move passes through one, so it is synchronous and allocates nothing. */
export class Bucket {
  private left: number;
  private filledAt = performance.now();

  constructor(private readonly rate: Rate) {
    this.left = rate.burst;
  }

  /**
   * Succeeds if any token is left, and may overdraw. So a cost above the burst is possible, but
   * slow to repeat.
   */
  take(cost: number, now = performance.now()): boolean {
    const { burst, perSecond } = this.rate;
    this.left = Math.min(burst, this.left + (Math.max(0, now - this.filledAt) / 1000) * perSecond);
    this.filledAt = now;
    if (this.left < 1) return false;
    this.left -= cost;
    return true;
  }

  /** Deducts a cost that is known only after the work is done. */
  charge(cost: number): void {
    this.left = Math.max(-this.rate.burst, this.left - cost);
  }
}

const RATES = {
  messages: { burst: 6000, perSecond: 3000, what: 'messages from one seat or socket' },
  requests: { burst: 30_000, perSecond: 3000, what: 'requests from one address' },
  values: {
    burst: 2_000_000,
    perSecond: 200_000,
    what: 'values in large messages from one address',
  },
  codes: { burst: 32_000_000, perSecond: 100_000, what: 'bytes of new codes from one address' },
  games: { burst: 10_000, perSecond: 100, what: 'new games from one address' },
  classes: { burst: 600, perSecond: 1, what: 'new classes from one address' },
  students: { burst: 3000, perSecond: 20, what: 'enrolments from one address' },
} as const;

const CEILINGS = {
  sockets: { most: 10_000, what: 'open sockets from one address' },
  followed: { most: 2500, what: 'games and classes followed by one socket' },
  unanswered: { most: 5000, what: 'unanswered messages on one socket' },
} as const;

export type RateName = keyof typeof RATES;
type CeilingName = keyof typeof CEILINGS;

const MOST_BUCKETS = 50_000;
const WARN_EVERY_MS = 60_000;

/** One server's rates and ceilings, all multiplied by `scale`. */
export class Limiter {
  private readonly buckets = new LRUCache<string, Bucket>({ max: MOST_BUCKETS });
  private readonly warnedAt = new Map<string, number>();

  constructor(
    private readonly scale: number,
    private readonly metrics: Metrics,
  ) {}

  /** Returns the bucket shared by all callers with this key, or a new bucket if there is no key. */
  bucket(name: RateName, key?: string): Bucket {
    if (key === undefined) return new Bucket(this.rate(name));
    const bucket = this.buckets.get(`${name} ${key}`) ?? new Bucket(this.rate(name));
    this.buckets.set(`${name} ${key}`, bucket);
    return bucket;
  }

  /** Charges a bucket, given directly or by its key. Returns a refusal if it is empty. */
  spend(name: RateName, payer: Bucket | string, cost = 1): Failure | null {
    if ((typeof payer === 'string' ? this.bucket(name, payer) : payer).take(cost)) return null;
    const { burst, perSecond } = this.rate(name);
    this.recordRefusal(name);
    return fail(
      'rate-limited',
      `Too many ${RATES[name].what}: the limit is ${burst} at once, then ${perSecond} a second.`,
    );
  }

  /** Returns a refusal if `held` has reached the ceiling, or else null. */
  checkCeiling(name: CeilingName, held: number): Failure | null {
    const most = Math.ceil(CEILINGS[name].most * this.scale);
    if (held < most) return null;
    this.recordRefusal(name);
    return fail('too-many', `Too many ${CEILINGS[name].what}: the limit is ${most}.`);
  }

  private rate(name: RateName): Rate {
    const { burst, perSecond } = RATES[name];
    return {
      burst: Math.ceil(burst * this.scale),
      perSecond: Number((perSecond * this.scale).toPrecision(6)),
    };
  }

  private recordRefusal(limit: string): void {
    this.metrics.limited.add(limit);
    const now = performance.now();
    if (now - (this.warnedAt.get(limit) ?? -Infinity) < WARN_EVERY_MS) return;
    this.warnedAt.set(limit, now);
    log.warn({ limit }, 'A visitor met a limit');
  }
}
