<!-- @component Text with its symbols in italics, so that the symbol a is not read as a word.
A translator leaves its symbols and formulas alone. -->
<script lang="ts">
  import { splitAtFormulas, splitAtSymbols } from './symbols.ts';

  /** `tight` text has no spaces to wrap at, so it may wrap before a symbol. */
  let { text, tight = false }: { text: string; tight?: boolean } = $props();
</script>

{#snippet symbols(
  piece: string,
)}{#each splitAtSymbols(piece) as part, index (index)}{#if index % 2}<var translate="no">
        {part}
      </var>{:else}{part}{#if tight && part === '+'}<wbr />{/if}{/if}{/each}{/snippet}

{#each splitAtFormulas(text) as piece, index (index)}{#if index % 2}<span translate="no">
      {@render symbols(piece)}
    </span>{:else}{@render symbols(piece)}{/if}{/each}
