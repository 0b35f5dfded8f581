export interface Rate {
  /** What may be spent at once, after a rest. */
  readonly burst: number;
  readonly perSecond: number;
}

/** A token bucket. It makes no promise and no object, as every move passes through one. */
export class Bucket {
  private left: number;
  private filledAt = performance.now();

  constructor(private readonly rate: Rate) {
    this.left = rate.burst;
  }

  /** The last cost may overdraw, so that one above the burst is slow to repeat but not impossible. */
  take(cost: number, now = performance.now()): boolean {
    const { burst, perSecond } = this.rate;
    this.left = Math.min(burst, this.left + (Math.max(0, now - this.filledAt) / 1000) * perSecond);
    this.filledAt = now;
    if (this.left < 1) return false;
    this.left -= cost;
    return true;
  }

  /** For a cost that is known only afterwards. */
  charge(cost: number): void {
    this.left = Math.max(-this.rate.burst, this.left - cost);
  }
}
