<!-- @component A puzzle's instructions, and the board on which it is answered. -->
<script lang="ts">
  import { unwrap } from '../../../shared/base/result.ts';
  import { counted } from '../../../shared/base/words.ts';
  import { checkRules } from '../../../shared/game/rules.ts';
  import type { Puzzle } from '../../../shared/puzzles/generate.ts';
  import { LEVEL_WORDS, modelLine } from '../../../shared/text/levels.ts';
  import { historyOf } from '../../lib/game/history.ts';
  import Challenge from '../../lib/replay/Challenge.svelte';

  interface Props {
    puzzle: Puzzle;
    /** The path of the next puzzle. */
    next: string;
    onsolved: () => void;
  }
  const { puzzle, next, onsolved }: Props = $props();

  const { moves, side, distance } = $derived(puzzle);
  const rules = $derived(unwrap(checkRules(puzzle.settings)));
  const safe = $derived(side === 'player');
  const deadline = $derived(safe ? undefined : historyOf(rules, moves).position.spent + distance);
</script>

<p class="muted small">
  <b>{LEVEL_WORDS[rules.model].title}.</b>
  {modelLine(rules.model, rules.t)}
</p>
<Challenge {rules} start={moves} goal={{ side, deadline }} once={safe}>
  {#snippet instructions()}
    {#if safe}
      <b>Find a safe set.</b> Serve the waiting request so that whatever comes later can be served
      too. After a wrong set, the adversary wins within {counted(distance, 'move')}.
    {:else}
      <b>Break this code in {distance}.</b> You are the adversary: reach a request that cannot be
      served, against the best defence.
      {#if rules.model === 'async'}Finishing a job counts as a move.{/if}
    {/if}
  {/snippet}
  {#snippet solved()}
    <div class="row wrap spread" {@attach onsolved}>
      <span>
        <b>Solved.</b>
        {#if safe}That set is safe: the player can now serve whatever comes.
        {:else}You broke the code in {distance}, and there is no quicker way.{/if}
      </span>
      <a class="button primary" href={next}>Next puzzle</a>
    </div>
  {/snippet}
</Challenge>

<style>
  p {
    margin: 0 0 var(--space-3);
  }
</style>
