<!-- @component A round's debrief, online beside asynchronous once the class has played both. -->
<script lang="ts">
  import type { Debrief } from '../../../shared/classroom/views.ts';
  import { LEVEL_WORDS } from '../../../shared/text/levels.ts';
  import DebriefCard from './DebriefCard.svelte';
  import LosingMove from './LosingMove.svelte';
  import { comparison } from './results.ts';

  interface Props {
    debriefs: readonly Debrief[];
    run: number;
    /** Shows only one part, since both do not fit on the projector. */
    only?: 'summary' | 'slip';
  }
  const { debriefs, run, only }: Props = $props();
  const shown = $derived(comparison(debriefs, run));
  const own = $derived(shown.find((debrief) => debrief.run === run));
</script>

{#if own}
  <div class="columns" hidden={only === 'slip'}>
    {#each shown as debrief (debrief.run)}<DebriefCard {debrief} />{/each}
  </div>
  {#if own.slip && only !== 'summary'}
    <LosingMove slip={own.slip} model={LEVEL_WORDS[own.round.model].title.toLowerCase()} />
  {/if}
{:else}
  <p class="muted" role="status">The solver is going through the games…</p>
{/if}

<style>
  div {
    --column: 22em;
    gap: 1em;
    margin-bottom: 1.5em;
  }
</style>
