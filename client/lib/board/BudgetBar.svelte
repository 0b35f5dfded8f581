<!-- @component The adversary's moves left: a tick for each, or a plain bar if there are many. -->
<script lang="ts">
  import { counted } from '../../../shared/base/words.ts';

  let { left, total }: { left: number; total: number } = $props();
</script>

<div class="budget">
  <span>Adversary: <b>{counted(left, 'move')}</b> left</span>
  <span class="bar" class:ticks={total <= 36} style:--left={left} style:--total={total}></span>
</div>

<style>
  .budget {
    display: grid;
    gap: 0.2em;
    color: var(--muted);
    font-size: 0.8125em;
    font-variant-numeric: tabular-nums;
  }
  b {
    color: var(--ink);
  }
  .bar {
    height: 0.45em;
    background: linear-gradient(var(--ink) 0 0) 0 / calc(100% * var(--left) / var(--total))
      no-repeat var(--line);
    transition: background-size var(--quick);
  }
  .ticks {
    mask: linear-gradient(90deg, #000 calc(100% - 2px), transparent 0) 0 / calc(100% / var(--total));
  }
</style>
