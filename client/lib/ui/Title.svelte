<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<svelte:head><title>{text} · batchgame</title></svelte:head>
