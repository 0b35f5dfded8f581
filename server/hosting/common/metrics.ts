import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

/** All servers in a process share its metrics, because their collectors cannot be stopped. */
const processRegistry = new Registry();
collectDefaultMetrics({ register: processRegistry });

/**
 * A counter with one label that is cheap enough for every move. It passes its counts on only when
 * the metrics are read, because prom-client hashes the labels on each call.
 */
class Tally {
  private readonly counts = new Map<string, number>();

  constructor(registry: Registry, name: string, help: string, label: string) {
    const { counts } = this;
    new Counter({
      name: `batchgame_${name}_total`,
      help,
      labelNames: [label],
      registers: [registry],
      collect() {
        for (const [value, count] of counts) this.inc({ [label]: value }, count);
        counts.clear();
      },
    });
  }

  add(value: string): void {
    this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
  }
}

/** What `/metrics` shows. Labels come from fixed lists, never from what a client sends. */
export class Metrics {
  private readonly registry = new Registry();
  readonly events = new Tally(this.registry, 'events', 'Socket events accepted.', 'event');
  readonly refusals = new Tally(this.registry, 'refusals', 'Socket events refused.', 'code');
  readonly limited = new Tally(this.registry, 'limited', 'Times that a limit was met.', 'limit');
  readonly requests = new Histogram({
    name: 'batchgame_http_request_seconds',
    help: 'Time taken to answer HTTP requests.',
    labelNames: ['status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [this.registry],
  });

  /** Adds a figure that is read only when the metrics are asked for. */
  gauge(name: string, help: string, read: () => number): void {
    new Gauge({
      name: `batchgame_${name}`,
      help,
      registers: [this.registry],
      collect() {
        this.set(read());
      },
    });
  }

  text(): Promise<string> {
    return Registry.merge([this.registry, processRegistry]).metrics();
  }
}
