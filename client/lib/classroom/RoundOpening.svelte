<!-- @component Explains a round before its games: the teacher's words, the rules and the servers. -->
<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import { resolveCode } from '../../../shared/constructions/catalogue.ts';
  import Caption from '../board/Caption.svelte';
  import Prose from '../board/Prose.svelte';
  import Servers from '../board/Servers.svelte';
  import TextWithName from '../ui/TextWithName.svelte';
  import { formatLine, roundRulesText } from './wording.ts';

  const { round }: { round: Round } = $props();
  // Each view of the class has a new copy of a matrix, so it is compared as JSON.
  const spec = $derived(JSON.stringify(round.code));
  const code = $derived(resolveCode(JSON.parse(spec)));
</script>

<div class="opening columns">
  <div class="words stack">
    {#if round.intro}<p class="intro"><Prose text={round.intro} /></p>{/if}
    <p class="rules muted">{roundRulesText(round)}</p>
    <p class="format"><TextWithName text={formatLine(round)} name="“{round.opponent}”" /></p>
  </div>
  {#if code.ok}
    <div>
      <Caption>Servers, and what each holds</Caption>
      <Servers code={code.value} locked />
    </div>
  {/if}
</div>

<style>
  .opening {
    --column: 20em;
    align-items: center;
    gap: 0.75em 1.5em;
  }
  .words {
    gap: 0.5em;
    line-height: 1.3;
  }
  .intro {
    font: 600 1.1875em / 1.25 var(--font-display);
  }
  .rules,
  .format {
    font-size: 0.875em;
  }
  .format {
    font-weight: 600;
  }
</style>
