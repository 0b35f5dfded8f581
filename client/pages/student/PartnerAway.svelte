<!-- @component Offers to let a bot take over from a partner who is away for a few seconds. -->
<script lang="ts">
  import { onDestroy } from 'svelte';

  /** Long enough for a reload, or for a new game to reach the other phone. */
  const GRACE_MS = 4000;

  const { name, onsubstitute }: { name: string; onsubstitute: () => void } = $props();
  let due = $state(false);
  const timer = setTimeout(() => (due = true), GRACE_MS);
  onDestroy(() => clearTimeout(timer));
</script>

{#if due}
  <div class="notice warn row wrap spread">
    <p role="status"><bdi translate="no">{name}</bdi> is away.</p>
    <button class="button" onclick={onsubstitute}>Let a bot take over</button>
  </div>
{/if}

<style>
  div {
    padding: var(--space-2);
  }
</style>
