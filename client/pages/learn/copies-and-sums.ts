// The simulation behind the chapter on why sums are stored: one stream of requests, offered both to
// seven servers with copies and to seven with sums.

import { oneTo } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import type { LinearCode } from '../../../shared/codes/code.ts';
import { resolveCode } from '../../../shared/constructions/catalogue.ts';
import type { Job } from '../../../shared/game/position.ts';
import { RequestStream } from '../../../shared/traffic/request-stream.ts';
import { Simulation } from '../../../shared/traffic/simulation.ts';

const COPIES = [
  [1, 1, 1, 0, 0, 0, 0],
  [0, 0, 0, 1, 1, 0, 0],
  [0, 0, 0, 0, 0, 1, 1],
];
export const SYMBOLS = oneTo(COPIES.length);
/** The symbol that has three copies, where the others have two. */
export const BEST_COPIED = 1;

/** At a higher load the copies are clearly ahead under even popularity, as a sum takes more servers. */
const LOAD = 1.2;
/** The mean length of a job on screen. */
const JOB_SECONDS = 0.4;
/** Against 1 for each of the other two symbols, this gives nine requests in ten. */
const POPULAR_WEIGHT = 18;
const SEED = 2;
/** How many of the latest requests are kept for display. */
const MOST_SHOWN = 14;
/** A difference among fewer requests than this does not count. */
const FEWEST_REQUESTS = 20;
/** The difference has shown once the copies have turned away this many more. */
const CLEAR_LEAD = 3;

export interface ShownRequest {
  readonly time: number;
  readonly symbol: number;
}

/** One code's servers at a moment. The counts are since the popularity last changed. */
export interface ServersView {
  readonly code: LinearCode;
  readonly active: readonly Job[];
  readonly blocked: number;
  /** The latest requests that were turned away, oldest first. */
  readonly turnedAway: readonly ShownRequest[];
}

interface TrafficSnapshot {
  readonly popular: number | null;
  readonly arrivals: number;
  /** The latest requests, oldest first. */
  readonly requests: readonly ShownRequest[];
  readonly copies: ServersView;
  readonly sums: ServersView;
}

const latest = (requests: readonly ShownRequest[]): ShownRequest[] => requests.slice(-MOST_SHOWN);

export class CopiesAndSums {
  private readonly stream = new RequestStream({ load: LOAD, popularity: [1, 1, 1] }, SEED);
  private readonly sides = [{ q: 2, rows: COPIES }, 'simplex-3'].map((spec) => {
    const code = unwrap(resolveCode(spec));
    const simulation = new Simulation({ code, sets: 'all' });
    return { code, simulation, turnedAway: [] as ShownRequest[] };
  });
  private time = 0;
  private popular: number | null = null;
  private requests: ShownRequest[] = [];

  /** Makes one symbol popular, or none, and starts the counts again. The jobs run on. */
  makePopular(symbol: number | null): void {
    this.popular = symbol;
    this.stream.popularity = SYMBOLS.map((each) => (each === symbol ? POPULAR_WEIGHT : 1));
    for (const side of this.sides) {
      side.simulation.resetCounts();
      side.turnedAway = [];
    }
  }

  runFor(seconds: number): void {
    const until = this.time + seconds / JOB_SECONDS;
    while (this.stream.nextTime <= until) this.send(1);
    this.time = until;
    for (const { simulation } of this.sides) simulation.advanceTo(until);
  }

  /** Jumps ahead by this many requests. */
  send(count: number): void {
    for (let sent = 0; sent < count; sent++) {
      const request = this.stream.next();
      this.time = request.time;
      this.requests = latest([...this.requests, request]);
      for (const side of this.sides) {
        if (side.simulation.offer(request)) continue;
        side.turnedAway = latest([...side.turnedAway, request]);
      }
    }
  }

  snapshot(): TrafficSnapshot {
    const [copies, sums] = this.sides.map(({ code, simulation, turnedAway }) => {
      return { code, active: simulation.active, blocked: simulation.blocked, turnedAway };
    });
    const { arrivals } = this.sides[0].simulation;
    return { popular: this.popular, arrivals, requests: this.requests, copies, sums };
  }
}

/** Whether the reader has made a file popular that has few copies, and has seen what follows. */
export function sumsAreAhead({ popular, arrivals, copies, sums }: TrafficSnapshot): boolean {
  if (popular === null || popular === BEST_COPIED) return false;
  return arrivals >= FEWEST_REQUESTS && copies.blocked >= sums.blocked + CLEAR_LEAD;
}
