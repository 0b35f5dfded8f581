/** How long a button that has just changed its meaning ignores presses. */
export const SETTLE_MS = 1000;
/** Presses that follow each other more closely than this are one press that bounced. */
export const BOUNCE_MS = 300;

/**
 * Tells a deliberate press from the second half of a double click or the bounce of a clicker. A press
 * that is ignored prolongs the wait, so a stream of presses counts once, however long it lasts.
 */
export class PressGuard {
  waiting = $state(false);
  private until = 0;
  private timer?: ReturnType<typeof setTimeout>;

  /** Ignores presses for at least this long. */
  wait(ms: number): void {
    const now = performance.now();
    this.until = Math.max(this.until, now + ms);
    this.waiting = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.waiting = false), this.until - now);
  }

  /** Whether this press counts. If it does, no other will for `ms`. */
  accepts(ms: number): boolean {
    const counts = !this.waiting;
    this.wait(counts ? ms : BOUNCE_MS);
    return counts;
  }
}

/** A button's `keydown` handler, without which a held Enter clicks it again and again. */
export function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter') event.preventDefault();
}
