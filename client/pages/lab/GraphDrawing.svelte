<!-- @component A bipartite graph with some edges marked. A large one shows only those. -->
<script lang="ts">
  import { range } from '../../../shared/base/arrays.ts';
  import { listed } from '../../../shared/base/words.ts';
  import type { Edge, Graph } from '../../../shared/constructions/graph.ts';

  const { graph, marked, witness }: { graph: Graph; marked: readonly Edge[]; witness: string } =
    $props();

  const MOST_DRAWN = 32;
  const [LEFT, RIGHT, TOP, PITCH] = [44, 296, 28, 38];

  const whole = $derived(Math.max(graph.symbols.length, graph.parities.length) <= MOST_DRAWN);
  const touched = (side: keyof Edge): number[] => [...new Set(marked.map((edge) => edge[side]))];
  const symbols = $derived(whole ? range(graph.symbols.length) : touched('symbol'));
  const parities = $derived(whole ? range(graph.parities.length) : touched('parity'));
  const edges = $derived(
    whole
      ? graph.blocks.flatMap((block, parity) => block.map((symbol) => ({ symbol, parity })))
      : [],
  );
  const height = $derived(PITCH * Math.max(symbols.length, parities.length, 5));
  const y = (side: number[], vertex: number): number =>
    TOP + (height * (side.indexOf(vertex) + 0.5)) / side.length;
  const names = (side: keyof Edge, all: readonly string[]): string =>
    listed(touched(side).map((vertex) => all[vertex]));
</script>

{#snippet line({ symbol, parity }: Edge, on: boolean)}
  <line class:on x1={LEFT} y1={y(symbols, symbol)} x2={RIGHT} y2={y(parities, parity)} />
{/snippet}

{#snippet column(side: keyof Edge, drawn: number[], all: readonly string[], x: number)}
  {#each drawn as vertex (vertex)}
    <g
      class={side}
      class:on={touched(side).includes(vertex)}
      transform="translate({x} {y(drawn, vertex)})"
    >
      <rect x="-22" y="-14" width="44" height="28" rx={side === 'symbol' ? 14 : 4} />
      <text>{all[vertex]}</text>
    </g>
  {/each}
{/snippet}

<!-- SVG has no translate attribute of its own. -->
<figure class="card small flush" translate="no">
  {#if symbols.length > 0}
    <svg viewBox="0 0 340 {TOP + height}" role="img" aria-label="The graph of symbols and parities">
      <text class="side" x={LEFT} y="10">symbols</text>
      <text class="side" x={RIGHT} y="10">parities</text>
      {#each edges as edge, index (index)}{@render line(edge, false)}{/each}
      {#each marked as edge, index (index)}{@render line(edge, true)}{/each}
      {@render column('symbol', symbols, graph.symbols, LEFT)}
      {@render column('parity', parities, graph.parities, RIGHT)}
    </svg>
  {/if}
  <figcaption translate="yes" class="muted">
    {#if !whole}
      With {graph.symbols.length} symbols and {graph.parities.length} parities, the graph is too large
      to draw in full.
    {/if}
    {#if marked.length > 0}
      In bold: a {witness} on the symbols {names('symbol', graph.symbols)}, and the servers {names(
        'parity',
        graph.parities,
      )}.
    {/if}
  </figcaption>
</figure>

<style>
  svg {
    display: block;
    width: 24rem;
    margin-inline: auto;
  }
  line,
  rect {
    stroke: var(--edge);
  }
  rect {
    fill: var(--surface);
  }
  line.on,
  .on rect {
    stroke: var(--accent);
    stroke-width: 3;
  }
  .on rect {
    fill: var(--accent-soft);
  }
  text {
    fill: var(--ink);
    text-anchor: middle;
    dominant-baseline: central;
  }
  .symbol text {
    font-family: var(--font-display);
    font-style: italic;
  }
  .side {
    fill: var(--muted);
  }
</style>
