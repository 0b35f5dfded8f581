<!-- @component Who wins each position under best play: the player above the line, the adversary below. -->
<script lang="ts">
  import type { Value } from '../../../shared/game/value.ts';
  import type { Review } from '../../../shared/solver/review.ts';
  import { valueText } from '../../../shared/text/verdicts.ts';

  interface Props {
    review: Review;
    at: number;
    ongo: (index: number) => void;
  }
  const { review, at, ongo }: Props = $props();

  const { values, judgements } = $derived(review);
  const MOST_SEPARATE_BARS = 80;
  const gap = $derived(values.length > MOST_SEPARATE_BARS ? 0 : 0.06);
  const farthest = $derived(
    values.reduce((most, { distance }) => Math.max(most, distance ?? 0), 1),
  );

  /** From −1 at the top to 1. The adversary's bar grows as its win comes nearer. */
  function span({ winner, distance }: Value): [number, number] {
    if (!winner) return [-0.3, 0.3];
    return winner === 'player' ? [-0.9, 0] : [0, 0.9 - (0.6 * (distance ?? 0)) / farthest];
  }

  function bars(shown: (value: Value, index: number) => boolean): string {
    const shapes = values.map((value, index) => {
      const [top, bottom] = span(value);
      return shown(value, index)
        ? `M${index + gap} ${top}H${index + 1 - gap}V${bottom}H${index + gap}z`
        : '';
    });
    return shapes.join('');
  }

  const unknown = $derived(bars(({ winner }) => !winner));
  const blunders = $derived(bars((_, index) => judgements[index - 1] === 'blunder'));
  const changes = $derived(
    values.flatMap((value, index) =>
      value.winner === values[index - 1]?.winner
        ? []
        : `${index ? `After move ${index}` : 'At the start'}: ${valueText(value)}.`,
    ),
  );

  function onclick(event: MouseEvent & { currentTarget: Element }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    ongo(Math.floor(((event.clientX - left) / width) * values.length));
  }
</script>

<figure>
  <div class="sides" aria-hidden="true"><span>Player wins</span><span>Adversary wins</span></div>
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (the replay's keys do the same) -->
  <svg
    viewBox="0 -1 {values.length} 2"
    preserveAspectRatio="none"
    role="img"
    aria-label="Value over the game. {changes.join(' ')}"
    {onclick}
  >
    <path class="won" d={bars(({ winner }) => winner !== null)} />
    <path class="blunder" d={blunders} />
    <path class="unknown" d={unknown} />
    <path class="axis" d="M0 0H{values.length}" />
    <rect x={at} y="-1" width="1" height="2" />
  </svg>
  <figcaption class="muted">
    Who wins with best play, step by step.
    {#if blunders}Red is a move that threw the win away.{/if}
    {#if unknown}A dashed box is unknown.{/if}
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: min-content minmax(0, 1fr);
    gap: var(--space-1) var(--space-2);
    margin: 0;
    font-size: var(--text-xs);
    line-height: 1.2;
  }
  .sides {
    display: grid;
    align-items: center;
    font-weight: 600;
    text-align: end;
  }
  svg {
    width: 100%;
    height: 4.5rem;
    overflow: visible;
    cursor: pointer;
  }
  figcaption {
    grid-column: 2;
  }
  path,
  rect {
    vector-effect: non-scaling-stroke;
  }
  .won {
    fill: var(--accent-muted);
  }
  .blunder {
    fill: var(--bad);
  }
  .unknown {
    fill: var(--sunken);
    stroke: var(--edge);
    stroke-dasharray: 3;
  }
  .axis {
    stroke: var(--edge);
  }
  rect {
    fill: none;
    stroke: var(--ink);
    stroke-width: 2;
  }
</style>
