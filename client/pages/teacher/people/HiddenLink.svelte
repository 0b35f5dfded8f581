<!-- @component A link that holds a key. Neither it nor its QR code is in the page until asked for. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import CopyField from '../../../lib/ui/CopyField.svelte';
  import QrCode from '../../../lib/ui/QrCode.svelte';

  /** `children` is a warning, which is on show before the link is. */
  const { name, link, children }: { name: string; link: string; children?: Snippet } = $props();
  let shown = $state(false);
</script>

{@render children?.()}
<button class="button" onclick={() => (shown = !shown)}>
  {shown ? 'Hide' : 'Show'} the {name}
</button>
{#if shown}
  <CopyField label="The {name}" text={link} />
  <div class="qr"><QrCode text={link} /></div>
{/if}

<style>
  button {
    justify-self: start;
  }
  .qr {
    justify-self: center;
    width: 14rem;
    max-width: 100%;
  }
</style>
