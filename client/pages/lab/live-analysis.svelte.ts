import type { Problem } from '../../../shared/base/result.ts';
import type { Analysis } from '../../../shared/solver/analysis.ts';
import type { LabCode } from '../../lib/browser/lab-address.ts';
import { SETTLE_MS, SolverThread } from '../../lib/solver/solver-thread.ts';
import { tighter } from './levels.ts';

const FIRST_SECONDS = 5;
const LONGER_FACTOR = 4;

interface AnalysisState {
  readonly labCode: LabCode;
  readonly analysis: Analysis | null;
  readonly problem: Problem | null;
  readonly state: 'searching' | 'cancelled' | 'ended';
  /** The time limit of the latest search. */
  readonly seconds: number;
}

export interface LiveAnalysis {
  /** It always describes the present code, never an earlier one. */
  readonly current: AnalysisState;
  readonly longerSeconds: number;
  cancel(): void;
  searchLonger(): void;
}

/**
 * Analyses the lab's code whenever it changes, and updates the bounds as the worker narrows them.
 * Call it during a component's initialisation.
 */
export function liveAnalysis(labCode: () => LabCode): LiveAnalysis {
  const thread = new SolverThread();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // This is derived, so a new code discards whatever was assigned to it, in the same frame as the
  // edit.
  let current: AnalysisState = $derived({
    labCode: labCode(),
    analysis: null,
    problem: null,
    state: 'searching',
    seconds: FIRST_SECONDS,
  });

  async function search(): Promise<void> {
    const { labCode: asked, seconds } = current;
    const update = (changes: Partial<AnalysisState>): void => {
      if (current.labCode === asked) current = { ...current, ...changes };
    };
    const narrow = (found: Analysis): void =>
      update({ analysis: tighter(current.analysis, found) });
    const result = await thread.run('analyze', { ...asked, reasons: true, seconds }, narrow);
    if (!result) return;
    if (result.ok) narrow(result.value);
    update({ state: 'ended', problem: result.ok ? null : result.error });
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
      return current.seconds * LONGER_FACTOR;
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
