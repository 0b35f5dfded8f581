/** Whose work it is, on which game's settings, and how large their code is. */
export interface QueueKey {
  readonly visitor: string;
  readonly topic: string;
  readonly entries: number;
}

interface Line<T> {
  readonly entries: number;
  readonly items: Set<T>;
}

interface Share<T> {
  readonly lines: Map<string, Line<T>>;
  waiting: number;
  smallestNext: boolean;
}

function first<T>(items: Iterable<T>): T {
  const [item] = items;
  return item;
}

/**
 * A queue in which visitors take turns, and so do one visitor's topics. As a whole school may be one
 * visitor, every other turn of theirs goes to their smallest code.
 */
export class FairQueue<T> {
  size = 0;
  private readonly shares = new Map<string, Share<T>>();

  waitingFor(visitor: string): number {
    return this.shares.get(visitor)?.waiting ?? 0;
  }

  add({ visitor, topic, entries }: QueueKey, item: T): void {
    const share = this.shares.get(visitor) ?? { lines: new Map(), waiting: 0, smallestNext: true };
    const line = share.lines.get(topic) ?? { entries, items: new Set() };
    this.shares.set(visitor, share);
    share.lines.set(topic, line);
    line.items.add(item);
    share.waiting++;
    this.size++;
  }

  /** False if the item no longer waits. */
  remove({ visitor, topic }: Omit<QueueKey, 'entries'>, item: T): boolean {
    const share = this.shares.get(visitor);
    const line = share?.lines.get(topic);
    if (!share || !line?.items.delete(item)) return false;
    if (line.items.size === 0) share.lines.delete(topic);
    if (--share.waiting === 0) this.shares.delete(visitor);
    this.size--;
    return true;
  }

  take(): T | undefined {
    if (this.size === 0) return undefined;
    const [visitor, share] = first(this.shares);
    let [topic, line] = first(share.lines);
    if (share.smallestNext) {
      for (const other of share.lines) if (other[1].entries < line.entries) [topic, line] = other;
    }
    share.smallestNext = !share.smallestNext;
    // A map keeps the order of insertion, so this sends both to the back.
    this.shares.delete(visitor);
    this.shares.set(visitor, share);
    share.lines.delete(topic);
    share.lines.set(topic, line);
    const item = first(line.items);
    this.remove({ visitor, topic }, item);
    return item;
  }
}
