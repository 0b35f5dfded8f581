<!-- @component A round's title, of which only the model's name may be translated. -->
<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import { roundTitleParts } from '../../lib/classroom/wording.ts';

  const { round }: { round: Round } = $props();
  const [code, model, t] = $derived(roundTitleParts(round));
</script>

<span translate="no">{code}</span>, {model}, <span translate="no">{t}</span>
