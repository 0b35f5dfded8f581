<!-- @component The commonest losing move, replayed from just before it. -->
<script lang="ts">
  import type { Debrief } from '../../../shared/classroom/views.ts';
  import type { Move } from '../../../shared/game/move.ts';
  import { settingsOf } from '../../../shared/game/rules.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import { historyOf } from '../../lib/game/history.ts';
  import Replay from '../../lib/replay/Replay.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import { roundRules } from './round-rules.svelte.ts';

  const { slip, model }: { slip: NonNullable<Debrief['slip']>; model: string } = $props();
  const rules = roundRules(() => slip.record);

  // Each view of the class has a new copy of the moves. Comparing them as JSON keeps the replay
  // from rewinding.
  const line = $derived(JSON.stringify(slip.record.moves));
  const moves: Move[] = $derived(JSON.parse(line));
  const seq = $derived(slip.seq);
  let index = $derived(moves && seq);

  // If the loser never had a win, the move shown is no blunder, only the last one before the loss.
  const ANSWERS = {
    blunder: 'Yes: this move threw a win away.',
    sound: 'No: the game was lost already, whatever was played.',
    unjudged: 'The solver cannot tell in time.',
  };
  const review = solution('reviewGame', () =>
    rules.current ? { settings: settingsOf(rules.current), moves, seconds: 15 } : null,
  );
  const answer = $derived.by(() => {
    if (index <= seq) return 'Step forward to see.';
    if (review.pending) return 'The solver is looking…';
    return ANSWERS[review.value?.judgements[seq] ?? 'unjudged'];
  });
</script>

{#if rules.current}
  <section>
    <div class="wrap">
      <h2>The commonest losing move, {model}</h2>
      <p>
        Move {seq + 1}, played {slip.count === 1 ? 'once' : `${slip.count} times`}:
        <strong><Prose text={historyOf(rules.current, moves).sentences[seq] ?? ''} /></strong>
      </p>
    </div>
    <p role="status">Would another move have saved the game? <strong>{answer}</strong></p>
    <Replay rules={rules.current} {moves} bind:index />
  </section>
{/if}

<style>
  /* On one line where they fit, so that a projector has room for the board. */
  div {
    align-items: baseline;
    gap: 0 1em;
  }
  p {
    margin-bottom: 0.4em;
  }
  h2 {
    margin-bottom: 0.1em;
    font-size: 1.5em;
  }
</style>
