<!-- @component A button that sends a step's action or, if it has none, downloads the results. -->
<script lang="ts">
  import type { TeacherContext } from './context.ts';
  import type { NextStep } from './next-step.ts';
  import { downloadResults } from './results.ts';

  interface Props {
    teacher: TeacherContext;
    step: Pick<NextStep, 'label' | 'action'>;
    primary?: boolean;
  }
  const { teacher, step, primary = false }: Props = $props();
  let refusal = $state<string | null>(null);

  async function go({ detail: clicks }: MouseEvent): Promise<void> {
    // The second half of a double click would land on the step after this one.
    if (clicks > 1) return;
    refusal = null;
    if (step.action) return void teacher.act(step.action);
    const saved = await downloadResults(teacher);
    if (!saved.ok) refusal = saved.error.message;
  }
</script>

<button class="button" class:primary onclick={go}>{step.label}</button>
{#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
