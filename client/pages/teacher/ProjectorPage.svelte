<script lang="ts">
  import type { Params } from '../../lib/browser/urls.ts';
  import Projector from './Projector.svelte';
  import TeacherConnection from './TeacherConnection.svelte';

  const { params }: { params: Params } = $props();
</script>

<TeacherConnection id={params.id} Page={Projector} />
