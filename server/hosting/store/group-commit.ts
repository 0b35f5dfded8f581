import { setImmediate as nextTurn } from 'node:timers/promises';

interface Waiting<Write, Outcome> {
  readonly write: Write;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/** Saves a group with one sync, and gives each write's outcome, in order. */
type Commit<Write, Outcome> = (writes: Write[]) => Promise<PromiseSettledResult<Outcome>[]>;

/**
 * Writes that arrive together, or during a commit, share the next one. A write alone waits for no
 * timer. Each lane has one commit under way at a time.
 */
export class GroupCommit<Write, Outcome> {
  private readonly lanes = new Map<string, Waiting<Write, Outcome>[]>();

  constructor(
    private readonly most: number,
    private readonly commit: Commit<Write, Outcome>,
  ) {}

  /** Settles only once the write's group is committed, or has failed. */
  add(write: Write, lane = ''): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const waiting = { write, resolve, reject };
      const queue = this.lanes.get(lane);
      if (queue) queue.push(waiting);
      else void this.run(lane, [waiting]);
    });
  }

  private async run(lane: string, queue: Waiting<Write, Outcome>[]): Promise<void> {
    this.lanes.set(lane, queue);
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
    this.lanes.delete(lane);
  }
}
