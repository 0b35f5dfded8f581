import type { Problem } from '../../../shared/base/result.ts';
import type { Analysis } from '../../../shared/solver/analysis.ts';
import { SETTLE_MS, SolverThread } from '../../lib/solver/solver-thread.ts';
import type { Specimen } from '../../lib/browser/lab-address.ts';
import { tighter } from './levels.ts';

const FIRST_SECONDS = 5;
const LONGER = 4;

interface Reading {
  readonly specimen: Specimen;
  readonly analysis: Analysis | null;
  readonly problem: Problem | null;
  readonly state: 'searching' | 'cancelled' | 'ended';
  /** What the latest search was allowed. */
  readonly seconds: number;
}

export interface Measurement {
  /** Always about the present specimen. */
  readonly current: Reading;
  readonly longerSeconds: number;
  cancel(): void;
  searchLonger(): void;
}

/** The ladder of a specimen that changes, as the worker narrows it. Call while a component starts. */
export function measurement(specimen: () => Specimen): Measurement {
  const thread = new SolverThread();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A new specimen replaces whatever was written here, in the same frame as the edit.
  let current: Reading = $derived({
    specimen: specimen(),
    analysis: null,
    problem: null,
    state: 'searching',
    seconds: FIRST_SECONDS,
  });

  async function search(): Promise<void> {
    const { specimen: asked, seconds } = current;
    const note = (changes: Partial<Reading>): void => {
      if (current.specimen === asked) current = { ...current, ...changes };
    };
    const learn = (found: Analysis): void => note({ analysis: tighter(current.analysis, found) });
    const result = await thread.run('analyze', { ...asked, reasons: true, seconds }, learn);
    if (!result) return;
    if (result.ok) learn(result.value);
    note({ state: 'ended', problem: result.ok ? null : result.error });
  }

  function stop(): void {
    clearTimeout(timer);
    thread.cancel();
  }

  $effect(() => {
    specimen();
    timer = setTimeout(search, SETTLE_MS);
    return stop;
  });
  $effect(() => () => thread.close());

  return {
    get current() {
      return current;
    },
    get longerSeconds() {
      return current.seconds * LONGER;
    },
    cancel() {
      stop();
      current = { ...current, state: 'cancelled' };
    },
    searchLonger() {
      current = { ...current, state: 'searching', problem: null, seconds: this.longerSeconds };
      void search();
    },
  };
}
