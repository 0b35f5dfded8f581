<!-- @component What the picked servers add up to, and the button that serves with them. -->
<script lang="ts">
  import type { LinearCode } from '../../../shared/codes/code.ts';
  import Picture from '../board/Picture.svelte';
  import { hasPictures } from '../board/pictures.ts';
  import Prose from '../board/Prose.svelte';
  import Sum from '../board/Sum.svelte';
  import type { PickedSum } from '../game/sums.ts';

  interface Props {
    code: LinearCode;
    /** Null while there is nothing to pick servers for. */
    pickStatus: PickedSum | null;
    /** The words on the button. */
    action: string;
    /** The button's accessible name, if its words do not say enough. */
    name?: string;
    /** Whether the referee would accept the move. */
    ready: boolean;
    locked: boolean;
    onserve: () => void;
  }
  let { code, pickStatus, action, name, ready, locked, onserve }: Props = $props();
</script>

<div class="panel row wrap" class:ready={pickStatus?.ready}>
  {#if hasPictures(code)}
    <span class="frame" class:blank={!pickStatus?.total}>
      {#if pickStatus?.total}<Picture combination={pickStatus.total} />{/if}
    </span>
  {/if}
  <div class="tally" aria-live="polite" aria-atomic="true">
    {#if pickStatus}
      <span class="sum" class:long={pickStatus.sum.length > 14}><Sum text={pickStatus.sum} /></span>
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
    aria-label={name}
    aria-disabled={locked}
    onclick={() => locked || onserve()}
  >
    {action}
  </button>
</div>

<style>
  .panel {
    --picture: 3em;
    gap: 0.25em 0.5em;
    min-height: var(--controls);
    padding: 0.25em 0.375em;
    border-radius: 0.6em;
    background: var(--paper);
    transition: background var(--quick);
  }
  .ready {
    background: var(--good-soft);
  }
  .frame {
    display: grid;
    place-content: center;
    width: 3.5em;
    height: 3.5em;
    border: 1px solid var(--edge);
    border-radius: 0.4em;
    background: var(--surface);
  }
  .blank {
    border-style: dashed;
    background: none;
  }
  .ready .frame {
    border-color: var(--good);
    color: var(--good);
  }
  .tally {
    display: grid;
    flex: 1 1 5em;
    min-width: 0;
    line-height: 1.15;
  }
  .sum {
    font-size: 1.25em;
  }
  .long {
    font-size: 0.9375em;
  }
  .note {
    font-size: 0.8125em;
  }
  .ready .note {
    color: var(--good);
    font-weight: 600;
  }
  .panel .button {
    width: clamp(5.25em, 22%, 8em);
    min-height: 3.25em;
    padding: 0 0.25em;
  }
</style>
