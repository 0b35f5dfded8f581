<!-- @component The card in a slot, which shows a waiting request or the job that serves it. -->
<script lang="ts">
  import HintBadge from './HintBadge.svelte';
  import Sum from './Sum.svelte';
  import { jobColour, jobTint, type SlotCard } from './view.ts';

  interface Props {
    card: SlotCard;
    locked?: boolean;
    onact?: () => void;
  }
  let { card, locked = false, onact }: Props = $props();

  const id = $props.id();
  const { action } = $derived(card);
</script>

<div
  class={['ticket', card.state, { current: action?.pressed }]}
  style:--job={jobColour(card.job)}
  style:--job-soft={jobTint(card.job)}
>
  <span class="symbol" class:long={card.symbol.length > 1}>
    <var translate="no">{card.symbol}</var>
  </span>
  <span class="text">
    <b>{card.title}</b>
    <span class="detail muted">
      {#if card.detail.includes('=')}<Sum text={card.detail} />{:else}{card.detail}{/if}
    </span>
  </span>
  {#if action}
    <button
      type="button"
      aria-label={action.name}
      aria-pressed={action.pressed}
      aria-disabled={locked}
      aria-describedby={action.hint && id}
      onclick={() => locked || onact?.()}
    >
      {action.text}
      {#if action.hint}<HintBadge hint={action.hint} {id} />{/if}
    </button>
  {/if}
</div>

<style>
  .ticket {
    --job: var(--ink);
    --job-soft: var(--sunken);
    position: relative;
    display: grid;
    grid-template: 1fr auto / auto minmax(0, 1fr);
    height: 100%;
    border: 1px solid var(--job);
    border-radius: 0.55em;
    background: var(--surface);
    animation: arrive 260ms ease-out;
  }
  .waiting,
  .current {
    box-shadow:
      0 0 0 1px var(--job),
      var(--shadow);
  }
  .blocked {
    --job: var(--bad);
    border-style: dashed;
    background: var(--bad-soft);
  }
  .active {
    background: var(--job-soft);
  }
  .symbol {
    display: grid;
    grid-row: 1 / -1;
    place-content: center;
    min-width: 1.45em;
    padding: 0 0.15em 0.12em;
    border-radius: 0.26em 0 0 0.26em;
    background: var(--job);
    color: var(--on-job);
    font-size: 1.75em;
    transition: background var(--quick);
  }
  /* Red alone is too close to the second job's colour. */
  .blocked .symbol {
    background: none;
    color: var(--job);
  }
  .long {
    font-size: 1.1em;
  }
  .drafted:not(.current) .symbol {
    background: var(--job-soft);
    color: var(--job);
  }
  .text {
    display: grid;
    align-content: center;
    padding: 0.45em 0.55em;
    font-size: 0.875em;
    line-height: 1.3;
  }
  button {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.5em;
    min-height: 2.1em;
    padding: 0.2em 0.55em;
    border: 0;
    border-top: 1px solid var(--line);
    background: none;
    color: var(--accent);
    font-size: 0.875em;
    font-weight: 700;
    outline: none;
    cursor: pointer;
  }
  /* The whole card is the button's target. */
  button::after {
    content: '';
    position: absolute;
    inset: -1px;
    border-radius: 0.6em;
  }
  button:focus-visible::after {
    outline: 3px solid var(--accent);
    outline-offset: 2px;
  }
  [aria-disabled='false']:hover {
    text-decoration: underline;
  }
  [aria-disabled='true'] {
    color: var(--muted);
    cursor: default;
  }
  @keyframes arrive {
    from {
      transform: translateY(-0.75em) rotate(-2deg);
    }
  }
</style>
