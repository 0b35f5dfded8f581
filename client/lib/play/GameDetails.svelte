<!-- @component Beside the board: the timeline, the moves in words, and the matrix. -->
<script lang="ts">
  import Matrix from '../board/Matrix.svelte';
  import Prose from '../board/Prose.svelte';
  import Timeline from '../board/Timeline.svelte';
  import { activeJobs, type GameHistory } from '../game/history.ts';

  let { history }: { history: GameHistory } = $props();

  const { code, model, t, budget } = $derived(history.rules);
  const minSteps = $derived(
    Math.min(12, model === 'async' ? (budget ?? Infinity) : model === 'batch' ? 1 : t),
  );
  let movesOpen = $state(false);
  let matrixOpen = $state(false);
</script>

<div>
  <h3>Timeline</h3>
  <p class="muted">
    {#if model === 'batch'}All jobs start together.
    {:else if model === 'async'}Jobs start and finish in any order.
    {:else}Jobs start one by one, and none finishes.{/if}
  </p>
  <Timeline {code} jobs={history.jobs} now={history.position.spent} {minSteps} />
  <details bind:open={movesOpen}>
    <summary>Moves <span class="badge">{history.moves.length}</span></summary>
    {#if movesOpen}
      <ol>
        {#each history.sentences as sentence, seq (seq)}<li><Prose text={sentence} /></li>{/each}
      </ol>
    {/if}
  </details>
  <details bind:open={matrixOpen}>
    <summary>The servers as a table</summary>
    {#if matrixOpen}<Matrix {code} jobs={activeJobs(history)} />{/if}
  </details>
</div>

<style>
  h3 {
    margin: 0;
    font-size: 1.1em;
  }
  p {
    margin: 0.15em 0 0.75em;
    font-size: 0.8125em;
  }
  details {
    border-top: 1px solid var(--line);
  }
  details:first-of-type {
    margin-top: 1em;
  }
  summary {
    padding-block: 0.75em;
    font-size: 0.9375em;
  }
  ol {
    margin: 0 0 1em;
    padding-left: 2.2em;
    font-size: 0.8125em;
  }
  li {
    margin-bottom: 0.3em;
  }
  li::marker {
    color: var(--muted);
  }
</style>
