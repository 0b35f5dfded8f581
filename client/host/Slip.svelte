<!-- @component The commonest losing move, replayed from just before it. -->
<script lang="ts">
  import type { Debrief } from '../../shared/classroom/views.ts';
  import type { Move } from '../../shared/game/move.ts';
  import { counted } from '../../shared/words.ts';
  import Prose from '../board/Prose.svelte';
  import { historyOf } from '../play/history.ts';
  import Replay from '../replay/Replay.svelte';
  import { roundRules } from './round-rules.svelte.ts';

  const { slip, model }: { slip: NonNullable<Debrief['slip']>; model: string } = $props();
  const rules = roundRules(() => slip.record);

  // A new view must not rewind the replay.
  const line = $derived(JSON.stringify(slip.record.moves));
  const moves: Move[] = $derived(JSON.parse(line));
  const seq = $derived(slip.seq);
  let index = $derived(moves && seq);
</script>

{#if rules.current}
  <section>
    <h2>The commonest losing move, {model}</h2>
    <p>
      Move {seq + 1}, played {counted(slip.count, 'time')}:
      <strong><Prose text={historyOf(rules.current, moves).sentences[seq] ?? ''} /></strong>
      Step forward to see it punished.
    </p>
    <Replay rules={rules.current} {moves} bind:index />
  </section>
{/if}

<style>
  p {
    margin-bottom: 0.4em;
  }
  h2 {
    margin-bottom: 0.1em;
    font-size: 1.5em;
  }
</style>
