<!-- @component A combination of symbols, or an equation of them. Lines break after a plus. -->
<script lang="ts">
  let { text }: { text: string } = $props();
</script>

<span>
  {#each text.split(/([a-z]\d*)/) as part, index (index)}{#if index % 2}<var>
        {part}
      </var>{:else}{part}<wbr />{/if}{/each}
</span>

<style>
  span {
    font-family: var(--font-display);
  }
</style>
