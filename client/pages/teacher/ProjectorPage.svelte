<script lang="ts">
  import type { Params } from '../../lib/browser/urls.ts';
  import Projector from './Projector.svelte';
  import TeacherConnection from './TeacherConnection.svelte';

  const { params }: { params: Params } = $props();
</script>

<div><TeacherConnection id={params.id} Page={Projector} /></div>

<style>
  /* Text grows with the window. At 1280 by 720 the smallest is 20 px, and the usual 24 px. */
  div {
    --least-text: max(0.875rem, min(100vw / 64, 100vh / 36));
    font-size: calc(1.2 * var(--least-text));
  }
</style>
