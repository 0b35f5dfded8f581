<!-- @component A chapter's text, with *symbols* in italics and **terms** that show their meaning. -->
<script lang="ts">
  import Term from '../../lib/ui/Term.svelte';
  import { piecesOf } from './chapter.ts';

  const { text }: { text: string } = $props();
</script>

{#each piecesOf(text) as piece, index (index)}
  {#if piece.word}<Term word={piece.word}><strong>{piece.text}</strong></Term>
  {:else if piece.marked}<var translate="no">{piece.text}</var>
  {:else}{piece.text}{/if}
{/each}
