<script lang="ts">
  import type { Step } from '../../lib/path/step.ts';
  import StepHeading from '../../lib/path/StepHeading.svelte';

  const { step }: { step: Step } = $props();
</script>

<StepHeading {step} />
