<script lang="ts">
  import type { Params } from '../../lib/browser/urls.ts';
  import Console from './Console.svelte';
  import Hosting from './Hosting.svelte';

  const { params }: { params: Params } = $props();
</script>

<Hosting id={params.id}>
  {#snippet children(desk)}<Console {desk} />{/snippet}
</Hosting>
