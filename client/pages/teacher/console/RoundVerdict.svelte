<script lang="ts" module>
  import { SolverThread } from '../../../lib/solver/solver-thread.ts';

  // A lesson has up to 30 rounds, so they queue for one worker.
  const thread = new SolverThread();
</script>

<script lang="ts">
  import type { Result } from '../../../../shared/base/result.ts';
  import type { Settings } from '../../../../shared/game/rules.ts';
  import type { Value } from '../../../../shared/game/value.ts';
  import Verdict from '../../../lib/forms/Verdict.svelte';

  const { settings }: { settings: Settings } = $props();
  const question = $derived(JSON.stringify(settings));
  let verdict = $state.raw<Result<Value> | null>(null);

  $effect(() => {
    let wanted = true;
    verdict = null;
    const input = { settings: JSON.parse(question), seconds: 5 };
    thread.enqueue('verdict', input, () => wanted).then((answer) => wanted && (verdict = answer));
    return () => (wanted = false);
  });
</script>

{#if verdict?.ok}
  <Verdict {settings} value={verdict.value} seated={[]} />
{:else}
  {verdict?.error.message ?? 'Working out who wins…'}
{/if}
