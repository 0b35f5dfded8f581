<!-- @component What the picked servers add up to, and the button that serves with them. -->
<script lang="ts">
  import type { Rules } from '../../../shared/game/rules.ts';
  import Prose from '../board/Prose.svelte';
  import Sum from '../board/Sum.svelte';
  import { arithmetic, type PickedSum } from '../game/sums.ts';

  interface Props {
    rules: Rules;
    /** Null while no request waits. */
    pickStatus: PickedSum | null;
    /** The words on the button. */
    action: string;
    /** Whether the referee would accept the move. */
    ready: boolean;
    locked: boolean;
    onserve: () => void;
  }
  let { rules, pickStatus, action, ready, locked, onserve }: Props = $props();
</script>

<div class="panel row" class:ready={pickStatus?.ready}>
  <div class="tally" aria-live="polite" aria-atomic="true">
    {#if pickStatus}
      <span class="sum"><Sum text={pickStatus.sum} /></span>
      <span class="note muted">
        {#if pickStatus.ready}<span aria-hidden="true">✓</span>{/if}
        <Prose text={pickStatus.note} />
      </span>
    {:else}
      <span class="note muted" aria-hidden="true">No request is waiting.</span>
    {/if}
  </div>
  <button
    type="button"
    class="button"
    class:primary={ready}
    aria-disabled={locked}
    onclick={() => locked || onserve()}
  >
    {action}
  </button>
</div>
<p class="muted"><Prose text={arithmetic(rules.code.field)} /></p>

<style>
  .panel {
    gap: 0.75em;
    min-height: 4.75em;
    padding: 0.6em 0.9em;
    border-radius: 0.6em;
    background: var(--paper);
    transition: background var(--quick);
  }
  .ready {
    background: var(--good-soft);
  }
  .tally {
    display: grid;
    flex: 1;
    min-width: 0;
  }
  .sum {
    font-size: clamp(1.1em, 3vw, 1.5em);
    line-height: 1.3;
  }
  .note {
    font-size: 0.875em;
  }
  .ready .note {
    color: var(--good);
    font-weight: 600;
  }
  .button {
    padding-inline: clamp(1em, 3.5vw, 2em);
  }
  p {
    margin: -0.4em 0 0;
    font-size: 0.8125em;
    text-align: center;
  }
</style>
