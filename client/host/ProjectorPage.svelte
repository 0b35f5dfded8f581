<script lang="ts">
  import type { Params } from '../shell/routes.ts';
  import Projector from './Projector.svelte';
  import Hosting from './Hosting.svelte';

  const { params }: { params: Params } = $props();
</script>

<Hosting id={params.id}>
  {#snippet children(desk)}<Projector {desk} />{/snippet}
</Hosting>
