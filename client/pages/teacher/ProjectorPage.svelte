<script lang="ts">
  import type { Params } from '../../lib/browser/urls.ts';
  import Hosting from './Hosting.svelte';
  import Projector from './Projector.svelte';

  const { params }: { params: Params } = $props();
</script>

<Hosting id={params.id}>
  {#snippet children(desk)}<Projector {desk} />{/snippet}
</Hosting>
