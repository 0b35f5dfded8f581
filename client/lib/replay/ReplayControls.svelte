<!-- @component The buttons and the slider of a replay. -->
<script lang="ts">
  interface Props {
    at: number;
    total: number;
    playing: boolean;
    ongo: (index: number) => void;
    ontoggle: () => void;
  }
  const { at, total, playing, ongo, ontoggle }: Props = $props();

  const place = $derived(`Move ${at} of ${total}`);
</script>

{#snippet icon(path: string)}
  <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true"><path d={path} /></svg>
{/snippet}

<!-- These are never `disabled`, which would drop the focus and stop the keys from working. -->
{#snippet step(name: string, key: string, to: number, path: string)}
  <button
    class="button"
    aria-label={name}
    aria-keyshortcuts={key}
    title="{name} ({key.replace('Arrow', '')} key)"
    aria-disabled={to === at || to < 0 || to > total}
    onclick={() => ongo(to)}
  >
    {@render icon(path)}
  </button>
{/snippet}

<div class="transport row">
  <div class="buttons row">
    {@render step('First position', 'Home', 0, 'M5 4v12M15 4l-6 6 6 6')}
    {@render step('Previous move', 'ArrowLeft', at - 1, 'M13 4l-6 6 6 6')}
    <button class="button primary" aria-label={playing ? 'Pause' : 'Autoplay'} onclick={ontoggle}>
      {@render icon(playing ? 'M6 4h1v12H6zM13 4h1v12h-1z' : 'M6 4l10 6-10 6z')}
    </button>
    {@render step('Next move', 'ArrowRight', at + 1, 'M7 4l6 6-6 6')}
    {@render step('Last position', 'End', total, 'M15 4v12M5 4l6 6-6 6')}
  </div>
  <div class="slider row">
    <input
      type="range"
      aria-label="Move"
      aria-valuetext={place}
      min="0"
      max={total}
      bind:value={() => at, ongo}
    />
    <span class="muted">{place}</span>
  </div>
</div>

<style>
  .transport,
  .buttons,
  .slider {
    gap: var(--space-2);
  }

  .transport {
    flex-wrap: wrap;
    gap: 0 var(--space-4);
  }

  .buttons {
    flex: 1 1 15rem;
    gap: var(--space-1);
  }

  .buttons > .button {
    flex: 1;
    min-width: 0;
    padding: 0;
  }

  svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .primary svg {
    fill: currentColor;
  }

  .slider {
    flex: 99 1 14rem;
    min-width: 0;
  }

  input {
    flex: 1;
    min-width: 0;
    height: 1.75rem;
    margin: 0;
  }

  span {
    min-width: 6.5em;
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
</style>
