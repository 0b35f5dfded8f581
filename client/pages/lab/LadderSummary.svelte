<!-- @component The ladder in one line, for screens on which it is out of sight of the matrix. -->
<script lang="ts">
  import { LEVELS } from '../../../shared/game/levels.ts';
  import type { Analysis } from '../../../shared/solver/analysis.ts';
  import { boundsText, shortLabel } from '../../../shared/text/levels.ts';
  import Term from '../../lib/ui/Term.svelte';
  import { LEVEL_TERMS } from './levels.ts';

  const { analysis }: { analysis: Analysis | null } = $props();
</script>

<div role="group" aria-label="The most requests served at each level">
  {#each LEVELS as level (level)}
    {@const bounds = analysis?.levels[level]}
    <span>
      <small class="muted"><Term word={LEVEL_TERMS[level]}>{shortLabel(level)}</Term></small>
      <b>{bounds ? boundsText(bounds, '–') : '–'}</b>
    </span>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    padding: var(--space-1);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  span {
    display: grid;
    flex: 1 0 3rem;
    text-align: center;
  }
  small {
    font-size: var(--text-xs);
  }
  @media (min-width: 58rem) {
    div {
      display: none;
    }
  }
</style>
