const PREFIX = 'batchgame.v1.';

/** JSON in the browser's storage. Where that is blocked or full, values last until the next load. */
class JsonStorage {
  private readonly unsaved = new Map<string, unknown>();

  constructor(private readonly area: () => Storage) {}

  /** Null if nothing readable is there. The caller checks the shape. */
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
