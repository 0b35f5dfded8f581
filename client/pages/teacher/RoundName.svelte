<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import RoundTitle from './RoundTitle.svelte';
  import { formatLine } from '../../lib/classroom/wording.ts';
  import TextWithName from '../../lib/ui/TextWithName.svelte';

  const { round }: { round: Round } = $props();
</script>

<strong><RoundTitle {round} /></strong>
<span class="muted"><TextWithName text={formatLine(round)} name="“{round.opponent}”" /></span>

<style>
  span {
    display: block;
    font-size: 0.875em;
  }
</style>
