<!-- @component Whose turn it is and what to do; at the end, who won and why. -->
<script lang="ts">
  import { ruleLabel } from '../../../shared/codes/set-rule.ts';
  import { movesLeft } from '../../../shared/game/position.ts';
  import BudgetBar from '../board/BudgetBar.svelte';
  import Prose from '../board/Prose.svelte';
  import type { GameHistory } from '../game/history.ts';
  import type { Prompt } from '../game/prompts.ts';
  import { Width } from '../ui/width.svelte.ts';

  interface Props {
    history: GameHistory;
    prompt: Prompt;
    mine: boolean;
    /** Whether the viewer played only one side, and that side has lost. */
    lost: boolean;
  }
  let { history, prompt, mine, lost }: Props = $props();
  const width = new Width();

  const { rules, position } = $derived(history);
  let heading: HTMLElement;

  export function focus(): void {
    heading.focus({ preventScroll: !position.ending });
  }
</script>

<div
  class="banner"
  class:mine
  class:lost
  class:over={position.ending}
  class:wide={width.ems >= 32}
  {@attach width.measure}
>
  <div class="top row spread">
    <span class="turn row">{prompt.turn}</span>
    {#if rules.budget}
      <BudgetBar left={movesLeft(rules, position)} total={rules.budget} />
    {:else if rules.model !== 'async'}
      <span class="muted">{position.served} of {rules.t} served</span>
    {/if}
  </div>
  <h2 tabindex="-1" bind:this={heading}><Prose text={prompt.title} /></h2>
  <p>
    <Prose text={prompt.help} />
    {#if rules.sets === 'simple'}
      Only simple sets count: those with exactly one server numbered above {rules.code.k}.
    {:else if rules.sets !== 'all'}Only {ruleLabel(rules.sets)} count.{/if}
  </p>
</div>

<style>
  .top {
    gap: 0.75em;
    min-height: 1.9em;
  }
  .top > span {
    font-size: 0.8125em;
    line-height: 1.25;
  }
  .top > :global(:last-child) {
    flex: none;
  }
  .turn {
    gap: 0.5em;
    color: var(--muted);
    font-weight: 700;
  }
  .turn::before {
    content: '';
    flex: none;
    width: 0.7em;
    height: 0.7em;
    border: 1.5px solid;
    border-radius: 50%;
  }
  .mine .turn {
    color: var(--accent);
  }
  :is(.mine, .over) .turn::before {
    background: currentColor;
  }
  h2 {
    margin: 0.3em 0 0.25em;
    font-size: clamp(1.2em, 4.7vw, 1.75em);
    scroll-margin-top: 5em;
  }
  /* Room for the longest help, so that the servers stay put from turn to turn. */
  p {
    min-height: 4.2em;
    margin: 0;
    color: var(--muted);
    font-size: 0.9375em;
    line-height: 1.4;
  }
  .wide p {
    min-height: 2.8em;
  }
  .over {
    margin: calc(-1 * var(--inset)) calc(-1 * var(--inset)) 0;
    padding: var(--inset);
    border-radius: var(--radius-lg) var(--radius-lg) 0 0;
    background: var(--band);
    color: var(--on-band);
    --ink: var(--on-band);
    --muted: var(--on-band);
    --line: #fffdf94d;
  }
  .lost {
    background: var(--band-lost);
  }
  .over h2 {
    font-size: clamp(1.6em, 6vw, 2.25em);
  }
  .over p {
    min-height: 0;
  }
</style>
