const PREFIX = 'batchgame.v1.';

/** Stores JSON in the browser, or in memory until a reload if storage is blocked or full. */
class JsonStorage {
  private readonly unsaved = new Map<string, unknown>();

  constructor(private readonly area: () => Storage) {}

  /** Returns null if the key is missing or unreadable. The caller must check the value's shape. */
  read(key: string): unknown {
    if (this.unsaved.has(key)) return this.unsaved.get(key);
    try {
      return JSON.parse(this.area().getItem(PREFIX + key) ?? 'null');
    } catch {
      return null;
    }
  }

  /** Returns whether the value will outlast a reload. Null removes the key. */
  write(key: string, value: unknown): boolean {
    try {
      if (value === null) this.area().removeItem(PREFIX + key);
      else this.area().setItem(PREFIX + key, JSON.stringify(value));
      this.unsaved.delete(key);
      return true;
    } catch {
      this.unsaved.set(key, value);
      return false;
    }
  }

  /** The rest of each saved key that begins with `start`. */
  keysAfter(start: string): string[] {
    const whole = PREFIX + start;
    try {
      return Object.keys(this.area()).flatMap((key) =>
        key.startsWith(whole) ? key.slice(whole.length) : [],
      );
    } catch {
      return [];
    }
  }
}

export const browserStorage = new JsonStorage(() => localStorage);
export const tabStorage = new JsonStorage(() => sessionStorage);
