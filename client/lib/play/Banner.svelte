<!-- @component Whose turn it is and what to do; at the end, who won. Its height stays the same. -->
<script lang="ts">
  import { counted } from '../../../shared/base/words.ts';
  import { movesLeft } from '../../../shared/game/position.ts';
  import BudgetBar from '../board/BudgetBar.svelte';
  import Prose from '../board/Prose.svelte';
  import type { GameHistory } from '../game/history.ts';
  import type { Prompt } from '../game/prompts.ts';

  interface Props {
    history: GameHistory;
    prompt: Prompt;
    mine: boolean;
    /** Whether the viewer is the adversary, whose moves are counted. */
    attacking: boolean;
    /** The count of the adversary's moves at which it must have won, if that is not the budget. */
    deadline?: number;
  }
  let { history, prompt, mine, attacking, deadline }: Props = $props();

  const { rules, position } = $derived(history);
  const left = $derived(deadline ? deadline - position.spent : movesLeft(rules, position));
  let heading = $state<HTMLElement>();

  export function focus(): void {
    heading?.focus({ preventScroll: true });
  }
</script>

<div class={['banner row', prompt.outcome, { mine, over: prompt.outcome }]}>
  {#if prompt.outcome === 'won'}
    <svg viewBox="0 0 20 20" aria-hidden="true">
      <path d="M10 1l2.7 6 6.3.6-4.8 4.3 1.4 6.4-5.6-3.3-5.6 3.3 1.4-6.4L1 7.6 7.3 7z" />
    </svg>
  {/if}
  {#if prompt.outcome}
    <h2 class="wrap" tabindex="-1" bind:this={heading}>
      {prompt.turn}
      {#if prompt.outcome === 'won' && position.ending}
        <!-- Beside "You won", "The adversary wins" would read as a loss at a glance. -->
        <small aria-hidden="true">as the {position.ending.winner}</small>
        <span class="visually-hidden">{prompt.title}</span>
      {:else}<small><Prose text={prompt.title} /></small>{/if}
    </h2>
  {:else}
    <div class="prompt">
      <div class="top wrap spread">
        <span class="turn">{prompt.turn}</span>
        {#if left < Infinity}
          <BudgetBar
            {left}
            total={deadline ?? rules.budget ?? left}
            text="{attacking ? '' : 'Adversary: '}{counted(left, 'move')} left"
          />
        {:else if rules.model !== 'async'}
          <span>{position.served} of {rules.t} served</span>
        {/if}
      </div>
      <h2 tabindex="-1" bind:this={heading}><Prose text={prompt.title} /></h2>
    </div>
  {/if}
</div>

<style>
  .banner {
    min-height: calc(2.75em + var(--inset));
    margin: calc(-1 * var(--inset)) calc(-1 * var(--inset)) 0;
    padding: calc(var(--inset) - 0.2em) var(--inset) 0;
    border-radius: var(--radius-lg) var(--radius-lg) 0 0;
  }
  .prompt {
    flex: 1;
    min-width: 0;
  }
  .top {
    align-items: flex-start;
    gap: 0 0.75em;
    min-height: 1.55em;
    color: var(--muted);
    font-size: max(0.75em, var(--least-text));
    line-height: 1.2;
  }
  .turn {
    font-weight: 700;
  }
  .turn::before {
    content: '';
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    margin-right: 0.45em;
    border: 1.5px solid;
    border-radius: 50%;
  }
  .mine .turn {
    color: var(--accent);
  }
  .mine .turn::before {
    background: currentColor;
  }
  h2 {
    margin: 0;
    font-size: 1.25em;
  }
  .over {
    padding-block: 0;
    background: var(--band-neutral);
    color: var(--on-band);
  }
  .won {
    background: var(--band);
  }
  .lost {
    background: var(--band-lost);
  }
  .over h2 {
    flex: 1;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 0.5em;
    min-width: 0;
    font-size: 1.5em;
  }
  small {
    font: 600 max(0.55em, var(--least-text)) var(--font-text);
    letter-spacing: 0;
  }
  svg {
    flex: none;
    width: 1.75em;
    fill: var(--gold);
    animation: celebrate 700ms ease-out;
  }
  @keyframes celebrate {
    from {
      transform: scale(0) rotate(-140deg);
    }
    60% {
      transform: scale(1.4) rotate(10deg);
    }
  }
</style>
