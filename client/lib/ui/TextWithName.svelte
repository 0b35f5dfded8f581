<!-- @component Text that holds the name of a code or a bot, which a translator must leave as it is. -->
<script lang="ts">
  const { text, name }: { text: string; name: string | null | undefined } = $props();
  const at = $derived(name ? text.indexOf(name) : -1);
</script>

{#if name && at >= 0}{text.slice(0, at)}<span translate="no">{name}</span>{text.slice(
    at + name.length,
  )}{:else}{text}{/if}
