<script lang="ts">
  import type { Params } from '../../../lib/browser/urls.ts';
  import Console from './Console.svelte';
  import TeacherConnection from '../TeacherConnection.svelte';

  const { params }: { params: Params } = $props();
</script>

<TeacherConnection id={params.id} Page={Console} />
