<!-- @component What an exercise is about, its rules, and the student's aim. -->
<script lang="ts">
  import { counted } from '../../../../shared/base/words.ts';
  import type { Exercise } from '../../../../shared/classroom/homework.ts';
  import { ruleLabel } from '../../../../shared/codes/set-rule.ts';
  import { modelLine } from '../../../../shared/text/levels.ts';

  const { exercise }: { exercise: Exercise } = $props();
  const { intro, model, t, sets, budget, side, opponent, marked } = $derived(exercise);
  const AIMS = {
    player: 'Serve every request from free servers that add up to it, for as long as you can.',
    adversary: 'Ask for something that the free servers cannot give, in as few moves as you can.',
  };
</script>

{#if intro}<p dir="auto">{intro}</p>{/if}
<p class="small">
  <strong>You are the {side}</strong>, against the bot “<span translate="no">{opponent}</span>”.
  {AIMS[side]}
</p>
<p class="small muted">
  {modelLine(model, t)}
  {#if model === 'async' && budget}The adversary has {counted(budget, 'move')}.{/if}
  {#if sets && sets !== 'all'}Only {ruleLabel(sets)} count.{/if}
  {#if !marked}This exercise is for practice, and is not marked.{/if}
</p>
