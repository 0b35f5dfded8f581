import type { Problem } from '../../../shared/base/result.ts';
import type { Analysis } from '../../../shared/solver/analysis.ts';
import type { LabCode } from '../../lib/browser/lab-address.ts';
import { SETTLE_MS, SolverThread } from '../../lib/solver/solver-thread.ts';
import { tighter } from './levels.ts';

const FIRST_SECONDS = 5;
const LONGER = 4;

interface Reading {
  readonly labCode: LabCode;
  readonly analysis: Analysis | null;
  readonly problem: Problem | null;
  readonly state: 'searching' | 'cancelled' | 'ended';
  /** What the latest search was allowed. */
  readonly seconds: number;
}

export interface Measurement {
  /** Always about the present labCode. */
  readonly current: Reading;
  readonly longerSeconds: number;
  cancel(): void;
  searchLonger(): void;
}

/** The ladder of a labCode that changes, as the worker narrows it. Call while a component starts. */
export function measurement(labCode: () => LabCode): Measurement {
  const thread = new SolverThread();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A new labCode replaces whatever was written here, in the same frame as the edit.
  let current: Reading = $derived({
    labCode: labCode(),
    analysis: null,
    problem: null,
    state: 'searching',
    seconds: FIRST_SECONDS,
  });

  async function search(): Promise<void> {
    const { labCode: asked, seconds } = current;
    const note = (changes: Partial<Reading>): void => {
      if (current.labCode === asked) current = { ...current, ...changes };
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
    labCode();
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
