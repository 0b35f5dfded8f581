<!-- @component A lesson's text, with its *symbols* and **terms** set apart. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split(/(\*\*.+?\*\*|\*.+?\*)/) as part, index (index)}
  {@const bare = part.replaceAll('*', '')}
  {#if part.startsWith('**')}<strong>{bare}</strong>{:else if index % 2}<var translate="no">
      {bare}
    </var>{:else}{part}{/if}
{/each}
