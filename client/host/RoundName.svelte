<script lang="ts">
  import type { Round } from '../../shared/classroom/lesson.ts';
  import { formatLine, roundTitle } from '../classroom/wording.ts';

  const { round }: { round: Round } = $props();
</script>

<strong>{roundTitle(round)}</strong>
<span class="muted">{formatLine(round)}</span>

<style>
  span {
    display: block;
    font-size: 0.875em;
  }
</style>
