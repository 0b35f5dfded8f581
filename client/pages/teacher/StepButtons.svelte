<!--
  @component The buttons that take the lesson on. One press is one step: they wait a moment whenever
  their meaning changes, also if another window changed it.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { TeacherContext } from './context.ts';
  import { nextStep, type Step } from './next-step.ts';
  import { BOUNCE_MS, ignoreHeldEnter, PressGuard, SETTLE_MS } from './press-guard.svelte.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const ASKING_MS = 8000;

  const { step, skip } = $derived(nextStep(teacher.view));
  const guard = new PressGuard();
  /** The label of the step that has asked for a second press. */
  let asking = $state<string | null>(null);

  const meaning = $derived(
    `${teacher.view.run} ${teacher.view.phase} ${step.turnsSlide ? '' : step.label}`,
  );
  const first = untrack(() => meaning);
  let changed = false;
  $effect.pre(() => {
    changed ||= meaning !== first;
    void meaning;
    asking = null;
    if (changed) guard.wait(SETTLE_MS);
  });

  $effect(() => {
    if (asking === null) return;
    const timer = setTimeout(cancel, ASKING_MS);
    return () => clearTimeout(timer);
  });

  function take({ label, action, warning, turnsSlide }: Step): void {
    if (!action || !guard.accepts(turnsSlide ? BOUNCE_MS : SETTLE_MS)) return;
    asking = warning && asking !== label ? label : null;
    if (asking === null) void teacher.act(action);
  }

  /** Presses the main button. */
  export function forward(): void {
    take(step);
  }

  export function cancel(): void {
    asking = null;
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && cancel()} />

{#snippet button(offered: Step, primary: boolean)}
  {@const warning = asking === offered.label && offered.warning}
  <button
    class="button"
    class:primary
    class:warning
    class:ready={offered.action}
    aria-disabled={guard.waiting || !offered.action}
    onkeydown={ignoreHeldEnter}
    onclick={() => take(offered)}
  >
    {warning || offered.label}
  </button>
{/snippet}

{@render button(step, true)}
{#if skip}{@render button(skip, false)}{/if}
<span class="visually-hidden" role="status">{asking ? 'Press again to end the round.' : ''}</span>

<style>
  /* The wait is short, and a full fade at every step would flicker. */
  .button.ready[aria-disabled='true'] {
    opacity: 0.85;
    cursor: progress;
  }
  .button.warning,
  .button.warning:hover {
    border-color: var(--bad);
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>
