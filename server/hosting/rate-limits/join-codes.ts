import { LRUCache } from 'lru-cache';
import { RateLimiterMemory, RateLimiterQueue } from 'rate-limiter-flexible';

const PACE = { points: 10, duration: 2 };
const MOST_WAITING = 50;
const TRIED_MS = 60_000;
const PROVED_MS = 12 * 60 * 60 * 1000;

/**
 * Slows guesses at join codes. Each new code from an address waits its turn, right or wrong, or the
 * speed of the answer would tell which. A code that the address has tried takes no second turn: so
 * a class behind one address needs one turn in all, and none if its teacher is there too.
 */
export class JoinCodeLimiter {
  private readonly limiter = new RateLimiterMemory(PACE);
  private readonly queues = new LRUCache<string, RateLimiterQueue>({
    max: 10_000,
    memoMethod: () => new RateLimiterQueue(this.limiter, { maxQueueSize: MOST_WAITING }),
  });
  private readonly turns = new LRUCache<string, Promise<boolean>>({ max: 100_000, ttl: TRIED_MS });

  /** Resolves when the code may be looked up, or at once to false if too many wait. */
  async admit(address: string, code: string): Promise<boolean> {
    const key = `${address} ${code}`;
    const known = this.turns.get(key);
    if (known) return known;
    const waiting = this.queues.memo(address).removeTokens(1, address);
    const turn = waiting.then(
      () => true,
      () => false,
    );
    this.turns.set(key, turn);
    if (!(await turn)) this.turns.delete(key);
    return turn;
  }

  /** The address has shown that it knows this code. */
  trust(address: string, code: string): void {
    this.turns.set(`${address} ${code}`, Promise.resolve(true), { ttl: PROVED_MS });
  }
}
