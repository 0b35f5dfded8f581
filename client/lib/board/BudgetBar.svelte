<!-- @component The adversary's moves left: a tick for each, or a plain bar if there are many. -->
<script lang="ts">
  let { left, total, text }: { left: number; total: number; text: string } = $props();
</script>

<span class="budget">
  {text}
  <span class="bar" class:ticks={total <= 36} style:--left={left} style:--total={total}></span>
</span>

<style>
  .budget {
    display: grid;
    gap: 0.1em;
    font-variant-numeric: tabular-nums;
  }
  .bar {
    height: 0.25em;
    background: linear-gradient(var(--ink) 0 0) 0 / calc(100% * var(--left) / var(--total))
      no-repeat var(--line);
    transition: background-size var(--quick);
  }
  .ticks {
    mask: linear-gradient(90deg, #000 calc(100% - 2px), transparent 0) 0 / calc(100% / var(--total));
  }
</style>
