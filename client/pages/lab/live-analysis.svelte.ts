import type { Problem } from '../../../shared/base/result.ts';
import { LEVELS } from '../../../shared/game/levels.ts';
import type { Analysis } from '../../../shared/solver/analysis.ts';
import type { LabCode } from '../../lib/browser/lab-address.ts';
import { componentThread } from '../../lib/solver/solution.svelte.ts';
import type { LabState } from './lab-state.svelte.ts';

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

/**
 * Analyses the lab's code whenever it changes, and updates the bounds as the worker narrows them.
 * Create it during a component's initialisation.
 */
export class LiveAnalysis {
  private readonly thread = componentThread();

  /** This is derived, so a new code discards what was assigned, in the same frame as the edit. */
  current: AnalysisState = $derived.by(() => ({
    labCode: this.lab.labCode,
    analysis: null,
    problem: null,
    state: 'searching',
    seconds: FIRST_SECONDS,
  }));
  readonly longerSeconds = $derived(this.current.seconds * LONGER_FACTOR);

  constructor(private readonly lab: LabState) {
    $effect(() => {
      void lab.labCode;
      return this.thread.schedule(() => this.search());
    });
  }

  cancel(): void {
    this.thread.cancel();
    this.current = { ...this.current, state: 'cancelled' };
  }

  searchLonger(): void {
    const seconds = this.longerSeconds;
    this.current = { ...this.current, state: 'searching', problem: null, seconds };
    void this.search();
  }

  private async search(): Promise<void> {
    const { labCode, seconds } = this.current;
    const update = (changes: Partial<AnalysisState>): void => {
      if (this.current.labCode === labCode) this.current = { ...this.current, ...changes };
    };
    const narrow = (found: Analysis): void =>
      update({ analysis: tighter(this.current.analysis, found) });
    const result = await this.thread.run('analyze', { ...labCode, reasons: true, seconds }, narrow);
    if (!result) return;
    if (result.ok) narrow(result.value);
    update({ state: 'ended', problem: result.ok ? null : result.error });
  }
}

/**
 * Combines the bounds of two analyses. A search after a cancelled one starts afresh, but the
 * earlier bounds still hold.
 */
function tighter(known: Analysis | null, found: Analysis): Analysis {
  const levels = { ...found.levels };
  for (const level of LEVELS) {
    const [old, fresh] = [known?.levels[level], levels[level]];
    if (old && fresh)
      levels[level] = { min: Math.max(old.min, fresh.min), max: Math.min(old.max, fresh.max) };
  }
  const reasons = found.reasons?.length ? found.reasons : known?.reasons;
  return { ...found, levels, reasons };
}
