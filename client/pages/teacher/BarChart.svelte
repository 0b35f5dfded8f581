<script lang="ts">
  import Prose from '../../lib/board/Prose.svelte';

  interface Props {
    label: string;
    bars: readonly { text: string; count: number; right?: boolean }[];
  }
  const { label, bars }: Props = $props();
  const total = $derived(bars.reduce((sum, { count }) => sum + count, 0) || 1);
</script>

<ul aria-label={label}>
  {#each bars as { text, count, right }, i (i)}
    <li class:right style:--share="{(100 * count) / total}%">
      <span><Prose {text} />{right ? ' ✓' : ''}</span>
      <b>{count}</b>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 0.3em;
    margin: 0;
    padding: 0;
  }
  li {
    --fill: var(--accent);
    display: flex;
    justify-content: space-between;
    gap: 0.75em;
    padding-bottom: 0.5em;
    background: linear-gradient(to right, var(--fill) var(--share), var(--line) 0) bottom / 100%
      0.4em no-repeat;
  }
  .right {
    --fill: var(--good);
    color: var(--good);
    font-weight: 600;
  }
</style>
