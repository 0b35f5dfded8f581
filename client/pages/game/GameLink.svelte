<!-- @component A link to a hosted game that works from a phone, with its QR code. -->
<script lang="ts">
  import { urlOf } from '../../lib/browser/urls.ts';
  import type { Connection } from '../../lib/connection/connection.svelte.ts';
  import { PhoneAddress } from '../../lib/connection/phone-address.svelte.ts';
  import CopyField from '../../lib/ui/CopyField.svelte';
  import NetworkField from '../../lib/ui/NetworkField.svelte';
  import QrCode from '../../lib/ui/QrCode.svelte';

  const { label, path, connection }: { label: string; path: string; connection: Connection } =
    $props();
  const address = new PhoneAddress(() => connection);
  const link = $derived(address.root ? address.root + path : urlOf(path).href);
</script>

<div class="stack gap-2">
  {#if address.networks}
    {#if address.root}<div class="qr"><QrCode text={link} /></div>{/if}
    {#key link}<CopyField {label} text={link} />{/key}
    {#if !address.root}<p class="muted small">This link works on this computer only.</p>{/if}
    <NetworkField {address} label="The phone’s network" />
  {:else}
    <p class="muted">Finding an address that phones can reach…</p>
  {/if}
</div>

<style>
  @media (max-width: 16rem) {
    .stack :global(.field > div) {
      flex-wrap: wrap;
    }

    .stack :global(.field input) {
      flex-basis: 100%;
    }
  }

  .qr {
    justify-self: center;
    width: 12.5rem;
    max-width: 100%;
  }
</style>
