<!-- @component The commonest losing move, replayed from just before it. -->
<script lang="ts">
  import type { Debrief } from '../../../shared/classroom/views.ts';
  import type { Move } from '../../../shared/game/move.ts';
  import { settingsOf } from '../../../shared/game/rules.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import { historyOf } from '../../lib/game/history.ts';
  import Replay from '../../lib/replay/Replay.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import ProjectedBoard from './ProjectedBoard.svelte';
  import { roundRules } from './round-rules.svelte.ts';

  interface Props {
    slip: NonNullable<Debrief['slip']>;
    /** How many of the moves are on the board. */
    index: number;
    /** Called by the replay's buttons. Without it there are none, and the board is the projector's. */
    ongo?: (index: number) => void;
  }
  const { slip, index, ongo }: Props = $props();
  const rules = roundRules(() => slip.record);

  // Each view of the class has a new copy of the moves. Comparing them as JSON keeps the replay
  // from starting again.
  const line = $derived(JSON.stringify(slip.record.moves));
  const moves: Move[] = $derived(JSON.parse(line));
  const seq = $derived(slip.seq);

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

{#snippet words(sentence: string)}
  <h2>The commonest losing move</h2>
  <p>
    Move {seq + 1}, played {slip.count === 1 ? 'once' : `${slip.count} times`}:
    <strong><Prose text={sentence} /></strong>
  </p>
  <p role="status">Would another move have saved the game? <strong>{answer}</strong></p>
{/snippet}

{#if rules.current}
  {@const sentence = historyOf(rules.current, moves).sentences[seq] ?? ''}
  {#if ongo}
    <section class="stack gap-2">
      {@render words(sentence)}
      <Replay rules={rules.current} {moves} bind:index={() => index, ongo} />
    </section>
  {:else}
    <ProjectedBoard rules={rules.current} moves={moves.slice(0, index)}>
      {@render words(sentence)}
    </ProjectedBoard>
  {/if}
{/if}

<style>
  h2 {
    font-size: 1.25em;
  }
  p {
    font-size: max(0.875em, var(--least-text));
  }
  section p {
    font-size: 1em;
  }
</style>
