/** The client address that a task is for, its game's settings, and the size k·n of their code. */
export interface QueueKey {
  readonly address: string;
  readonly settingsKey: string;
  readonly entries: number;
}

interface SettingsQueue<T> {
  readonly entries: number;
  readonly items: Set<T>;
}

interface AddressQueue<T> {
  readonly bySettings: Map<string, SettingsQueue<T>>;
  waiting: number;
  smallestNext: boolean;
}

function first<T>(items: Iterable<T>): T {
  const [item] = items;
  return item;
}

/**
 * A round-robin queue over addresses, and within each address over game settings. A whole school
 * may share one address, so every other turn of an address goes to its smallest code.
 */
export class FairQueue<T> {
  size = 0;
  private readonly byAddress = new Map<string, AddressQueue<T>>();

  waitingFor(address: string): number {
    return this.byAddress.get(address)?.waiting ?? 0;
  }

  add({ address, settingsKey, entries }: QueueKey, item: T): void {
    const addressQueue = this.byAddress.get(address) ?? {
      bySettings: new Map(),
      waiting: 0,
      smallestNext: true,
    };
    const settingsQueue = addressQueue.bySettings.get(settingsKey) ?? { entries, items: new Set() };
    this.byAddress.set(address, addressQueue);
    addressQueue.bySettings.set(settingsKey, settingsQueue);
    settingsQueue.items.add(item);
    addressQueue.waiting++;
    this.size++;
  }

  /** Returns false if the item is no longer in the queue. */
  remove({ address, settingsKey }: Omit<QueueKey, 'entries'>, item: T): boolean {
    const addressQueue = this.byAddress.get(address);
    const settingsQueue = addressQueue?.bySettings.get(settingsKey);
    if (!addressQueue || !settingsQueue?.items.delete(item)) return false;
    if (settingsQueue.items.size === 0) addressQueue.bySettings.delete(settingsKey);
    if (--addressQueue.waiting === 0) this.byAddress.delete(address);
    this.size--;
    return true;
  }

  take(): T | undefined {
    if (this.size === 0) return undefined;
    const [address, addressQueue] = first(this.byAddress);
    let [settingsKey, settingsQueue] = first(addressQueue.bySettings);
    if (addressQueue.smallestNext) {
      for (const other of addressQueue.bySettings)
        if (other[1].entries < settingsQueue.entries) [settingsKey, settingsQueue] = other;
    }
    addressQueue.smallestNext = !addressQueue.smallestNext;
    // A map keeps the order of insertion, so this sends both to the back.
    this.byAddress.delete(address);
    this.byAddress.set(address, addressQueue);
    addressQueue.bySettings.delete(settingsKey);
    addressQueue.bySettings.set(settingsKey, settingsQueue);
    const item = first(settingsQueue.items);
    this.remove({ address, settingsKey }, item);
    return item;
  }
}
