<!-- @component Replays any game between two of a tournament's bots. -->
<script lang="ts" module>
  /** The bots and the contest by their index in the suite; rounds count from 1. */
  export interface GameChoice {
    player: number;
    adversary: number;
    contest: number;
    round: number;
  }
</script>

<script lang="ts">
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { unwrap } from '../../../shared/base/result.ts';
  import { checkRules } from '../../../shared/game/rules.ts';
  import { gameOf, type Suite } from '../../../shared/tournament/suite.ts';
  import Replay from '../../lib/replay/Replay.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import { contestText } from './wording.ts';

  let { suite, choice = $bindable() }: { suite: Suite; choice: GameChoice } = $props();

  const rules = $derived(unwrap(checkRules(suite.contests[choice.contest])));
  const moves = solution('tournamentGame', () => ({
    suite,
    game: gameOf(suite, choice, choice.round),
  }));
</script>

<div class="pick wrap">
  <select aria-label="Contest" bind:value={choice.contest}>
    {#each suite.contests as contest, index (index)}
      <option value={index} translate="no">{contestText(contest)}</option>
    {/each}
  </select>
  <select aria-label="Game" bind:value={choice.round}>
    {#each oneTo(suite.games) as round (round)}
      <option value={round}>Game {round} of {suite.games}</option>
    {/each}
  </select>
</div>
{#if moves.pending}
  <p class="muted">Playing the game again…</p>
{:else if moves.value}
  <Replay {rules} moves={moves.value} />
{:else}
  <p class="notice bad" role="alert">{moves.problem?.message}</p>
{/if}

<style>
  .pick {
    margin-bottom: var(--space-3);
  }
</style>
