<!-- @component A round before its games, with the prediction if it has one. -->
<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import type { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import RoundOpening from '../../lib/classroom/RoundOpening.svelte';
  import { PREDICTION } from '../../lib/classroom/wording.ts';

  const { live, view, round }: { live: LiveClass; view: StudentView; round: Round } = $props();
</script>

<section class="card"><RoundOpening {round} /></section>
<section class="card prompt stack gap-2">
  {#if round.predict}
    <h2 class="large">{PREDICTION}</h2>
    <div class="answers">
      {#each [true, false] as playerWins (playerWins)}
        <button
          class="button large"
          class:primary={view.prediction === playerWins}
          aria-pressed={view.prediction === playerWins}
          disabled={view.paused}
          onclick={() => live.send('class-predict', { run: view.run, playerWins })}
        >
          {playerWins ? 'Yes' : 'No'}
        </button>
      {/each}
    </div>
  {/if}
  <p class="muted small" role="status">
    {#if view.paused}
      Your teacher has paused the class.
    {:else if !round.predict}
      Your teacher will start the games.
    {:else if view.prediction === null}
      Take a guess. It is not marked.
    {:else}
      You said {view.prediction ? 'yes' : 'no'}. You can still change it.
    {/if}
  </p>
</section>

<style>
  .card {
    padding: clamp(var(--space-3), 2vw, var(--space-5));
  }

  /* The answers stay in view under a long explanation, unless they would cover most of it. */
  @media (min-height: 30rem) {
    .prompt {
      position: sticky;
      bottom: var(--space-1);
      border-color: var(--edge);
    }
  }

  .answers {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
