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

  write(key: string, value: unknown): void {
    try {
      this.area().setItem(PREFIX + key, JSON.stringify(value));
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, value);
    }
  }
}

export const browserStorage = new JsonStorage(() => localStorage);
export const tabStorage = new JsonStorage(() => sessionStorage);
