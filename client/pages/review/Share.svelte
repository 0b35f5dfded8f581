<!-- @component The link to the position on the board, and the record of its game. -->
<script lang="ts">
  import type { Move } from '../../../shared/game/move.ts';
  import { recordOf } from '../../../shared/game/record.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import { urlOf } from '../../lib/browser/urls.ts';
  import { historyOf } from '../../lib/game/history.ts';
  import CopyField from '../../lib/ui/CopyField.svelte';
  import { writeLink } from '../../lib/browser/review-link.ts';

  const { rules, moves, at }: { rules: Rules; moves: readonly Move[]; at: number } = $props();

  const record = $derived(recordOf(rules, moves, historyOf(rules, moves).position));
  const link = $derived(writeLink(record, at));
  let file = $state<string>();

  $effect(() => {
    const blob = new Blob([`${JSON.stringify(record)}\n`], { type: 'application/json' });
    const url = (file = URL.createObjectURL(blob));
    return () => URL.revokeObjectURL(url);
  });
</script>

<div>
  {#if link}
    {#key link}<CopyField label="Link to this position" text={urlOf(link).href} />{/key}
  {:else}
    <p class="muted">This game is too large for a link. Share its record instead.</p>
  {/if}
  <a class="button" href={file} download="batchgame-{rules.model}-t{rules.t}.json">
    Download the record
  </a>
</div>

<style>
  div {
    display: grid;
    gap: var(--space-2);
    padding-bottom: var(--space-4);
    border-bottom: 1px solid var(--line);
  }
</style>
