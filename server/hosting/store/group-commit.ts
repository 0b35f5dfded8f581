import { setImmediate as nextTurn } from 'node:timers/promises';

interface Waiting<Write, Outcome> {
  readonly write: Write;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/** Saves a group with one disk sync, and returns each write's outcome, in order. */
type Commit<Write, Outcome> = (writes: Write[]) => Promise<PromiseSettledResult<Outcome>[]>;

/**
 * Lets writes that arrive together, or during a commit, share the next commit. A single write waits
 * for no timer. Writes are grouped by key, and each key has one commit under way at a time.
 */
export class GroupCommit<Write, Outcome> {
  private readonly queues = new Map<string, Waiting<Write, Outcome>[]>();

  constructor(
    private readonly most: number,
    private readonly commit: Commit<Write, Outcome>,
  ) {}

  /** Settles only once the write's group is committed, or has failed. */
  add(write: Write, key = ''): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const waiting = { write, resolve, reject };
      const queue = this.queues.get(key);
      if (queue) queue.push(waiting);
      else void this.run(key, [waiting]);
    });
  }

  private async run(key: string, queue: Waiting<Write, Outcome>[]): Promise<void> {
    this.queues.set(key, queue);
    while (queue.length > 0) {
      await nextTurn();
      const group = queue.splice(0, this.most);
      try {
        const outcomes = await this.commit(group.map(({ write }) => write));
        for (const [index, outcome] of outcomes.entries()) {
          if (outcome.status === 'fulfilled') group[index].resolve(outcome.value);
          else group[index].reject(outcome.reason);
        }
      } catch (error) {
        for (const waiting of group) waiting.reject(error);
      }
    }
    this.queues.delete(key);
  }
}
