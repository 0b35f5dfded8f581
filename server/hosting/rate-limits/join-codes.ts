import { LRUCache } from 'lru-cache';
import { RateLimiterMemory, RateLimiterQueue } from 'rate-limiter-flexible';

const PACE = { points: 10, duration: 2 };
const MOST_WAITING = 50;
const TRIED_MS = 60_000;
const PROVED_MS = 12 * 60 * 60 * 1000;

/**
 * Slows down the guessing of join codes. Each new code from an address waits in a queue whether it
 * is right or wrong, or else the speed of the answer would reveal which. A code that the address
 * has already tried does not wait again. So a class behind one address waits once in all, and not
 * at all if its teacher created the class from that address.
 */
export class JoinCodeLimiter {
  private readonly limiter = new RateLimiterMemory(PACE);
  private readonly queues = new LRUCache<string, RateLimiterQueue>({
    max: 10_000,
    memoMethod: () => new RateLimiterQueue(this.limiter, { maxQueueSize: MOST_WAITING }),
  });
  private readonly turns = new LRUCache<string, Promise<boolean>>({ max: 100_000, ttl: TRIED_MS });

  /** Resolves to true when the code may be looked up, or at once to false if the queue is full. */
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

  /** Lets an address that has shown that it knows this code skip the queue. */
  trust(address: string, code: string): void {
    this.turns.set(`${address} ${code}`, Promise.resolve(true), { ttl: PROVED_MS });
  }
}
