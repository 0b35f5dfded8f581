<!-- @component A chapter's text, with *symbols* in italics and **terms** in bold. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split(/(\*\*.+?\*\*|\*.+?\*)/) as part, index (index)}
  {@const bare = part.replaceAll('*', '')}
  {#if part.startsWith('**')}<strong>{bare}</strong>{:else if index % 2}<var translate="no">
      {bare}
    </var>{:else}{part}{/if}
{/each}
