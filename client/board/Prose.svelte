<!-- @component Text with its symbols in italics, so that the symbol a is not read as a word. -->
<script lang="ts">
  import { splitAtSymbols } from './symbols.ts';

  /** `tight` text has no spaces to wrap at, so it may wrap before a symbol. */
  let { text, tight = false }: { text: string; tight?: boolean } = $props();
</script>

{#each splitAtSymbols(text) as part, index (index)}{#if index % 2}<var>
      {part}
    </var>{:else}{part}{#if tight && part === '+'}<wbr />{/if}{/if}{/each}
