<!-- @component The words under the board's controls. A refusal takes their place for a moment. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Prose from '../board/Prose.svelte';

  interface Props {
    refusal?: string | null;
    /** The page's own words, which screen readers announce. They take the place of `help`. */
    note?: string | Snippet | null;
    help: string;
  }
  const { refusal, note, help }: Props = $props();
</script>

<div class="words">
  {#if refusal}<p class="refusal" role="alert"><Prose text={refusal} /></p>{/if}
  <div role="status" class:visually-hidden={refusal}>
    {#if typeof note === 'string'}<Prose text={note} />{:else}{@render note?.()}{/if}
  </div>
  {#if !refusal && !note}<p class="muted"><Prose text={help} /></p>{/if}
</div>

<style>
  .words {
    min-height: 2.6em;
    font-size: 0.875em;
    line-height: 1.3;
  }
  p {
    margin: 0;
  }
  .refusal {
    color: var(--warn);
    font-weight: 600;
  }
</style>
