<!-- @component Two pictures and their sum, and how the sum gives one of them back. -->
<script lang="ts">
  import Picture from '../../lib/board/Picture.svelte';

  const HEART = { name: 'heart', combination: [1, 0] };
  const HOUSE = { name: 'house', combination: [0, 1] };
  const SUM = { name: 'their sum', combination: [1, 1] };
</script>

{#snippet tile({ name, combination }: typeof SUM)}
  <span class="tile outlined" class:sum={name === SUM.name} role="img" aria-label={name}>
    <Picture {combination} />
  </span>
{/snippet}

{#snippet equation(first: typeof SUM, second: typeof SUM, result: typeof SUM, caption: string)}
  <figure class="flush">
    <div class="row">{@render tile(first)} + {@render tile(second)} = {@render tile(result)}</div>
    <figcaption class="muted">{caption}</figcaption>
  </figure>
{/snippet}

<div class="example stack gap-2">
  {@render equation(HEART, HOUSE, SUM, 'A sum of two files looks like noise.')}
  {@render equation(SUM, HOUSE, HEART, 'Add one, and the other is back.')}
</div>

<style>
  .example {
    --picture: 2.25rem;
  }

  figure {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
  }

  .row {
    gap: 0.3em;
    color: var(--muted);
    font-weight: 600;
  }

  figcaption {
    flex: 1 1 7em;
    font-size: var(--text-sm);
    line-height: 1.25;
  }

  .tile {
    padding: calc(var(--picture) / 6);
    background: var(--surface);
    color: var(--ink);
  }

  .sum {
    border-color: var(--accent);
    color: var(--accent);
  }

  @media (max-width: 14rem) {
    .example {
      --picture: 1.5rem;
    }
  }

  @media (min-width: 52rem) {
    .example {
      --picture: 3.75rem;
      gap: var(--space-4);
    }

    .row {
      gap: 0.5em;
      font-size: var(--text-xl);
    }

    figcaption {
      flex-basis: 100%;
    }
  }
</style>
