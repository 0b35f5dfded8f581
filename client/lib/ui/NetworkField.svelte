<!-- @component Chooses among the networks on which phones reach the server, or says why none can. -->
<script lang="ts">
  import type { PhoneAddress } from '../connection/phone-address.svelte.ts';

  /** Without a label, no choice is offered. */
  const { address, label }: { address: PhoneAddress; label: string | null } = $props();
  const { networks, roots, root } = $derived(address);
</script>

{#if networks && !root}
  <p class="notice warn flush">
    {#if networks.ok}
      Phones cannot reach this server. Join a Wi-Fi network or start a hotspot. If the server was
      started with <code translate="no">--host 127.0.0.1</code>, start it again without.
    {:else}{networks.error.message}{/if}
  </p>
{:else if label && roots.length > 1}
  <label class="field">
    <span>{label}</span>
    <select bind:value={() => root ?? '', address.choose}>
      {#each roots as each (each)}<option value={each} translate="no">
          {new URL(each).host}
        </option>{/each}
    </select>
  </label>
{/if}

<style>
  code {
    display: inline-block;
    font-size: max(0.9em, var(--least-text));
  }
  .notice {
    max-width: 24em;
    text-align: start;
  }
</style>
