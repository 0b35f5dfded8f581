<!-- @component In words, the moves of a line that come after its first `from`. -->
<script lang="ts">
  import type { Move } from '../../../shared/game/move.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import Prose from '../board/Prose.svelte';
  import { historyOf } from '../game/history.ts';
  import { promptOf } from '../game/prompts.ts';

  const { rules, moves, from }: { rules: Rules; moves: readonly Move[]; from: number } = $props();

  const { sentences, position } = $derived(historyOf(rules, moves));
</script>

{#if moves.length > from}
  <ol start={from + 1}>
    {#each sentences.slice(from) as sentence, row (row)}<li><Prose text={sentence} /></li>{/each}
  </ol>
{/if}
<p>
  {#if position.ending}<Prose text={promptOf(rules, position, []).help} />
  {:else}And so on.{/if}
</p>

<style>
  ol,
  p {
    margin: var(--space-1) 0 0;
    font-size: var(--text-sm);
  }
  ol {
    padding-left: 2em;
  }
</style>
