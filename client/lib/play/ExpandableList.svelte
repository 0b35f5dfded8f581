<!-- @component A list that shows its first items, and the rest on demand. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  interface Props {
    items: readonly Item[];
    most: number;
    /** The least width of an item. */
    width: string;
    row: Snippet<[Item]>;
  }
  let { items, most, width, row }: Props = $props();

  let all = $state(false);
</script>

<ul class="plain-list" style:--width={width}>
  {#each all ? items : items.slice(0, most) as item, index (index)}
    <li>{@render row(item)}</li>
  {/each}
</ul>
{#if items.length > most}
  <button type="button" class="button quiet" aria-expanded={all} onclick={() => (all = !all)}>
    {all ? 'Show fewer' : `Show all ${items.length}`}
  </button>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--width)), 1fr));
    gap: 0.375em;
    margin: 0;
  }
  li {
    display: grid;
  }
  button {
    justify-self: start;
    margin-top: 0.375em;
  }
</style>
