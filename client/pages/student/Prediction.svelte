<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { resolveCode } from '../../../shared/constructions/catalogue.ts';
  import Caption from '../../lib/board/Caption.svelte';
  import Servers from '../../lib/board/Servers.svelte';
  import type { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import { PREDICTION, predictionRules } from '../../lib/classroom/wording.ts';

  const { live, view, round }: { live: LiveClass; view: StudentView; round: Round } = $props();
  const code = $derived(resolveCode(round.code));
</script>

<section class="card stack gap-2">
  <h2 class="large">{PREDICTION}</h2>
  <p class="muted small">{predictionRules(round)}</p>
  {#if code.ok}
    <div>
      <Caption>Servers, and what each holds</Caption>
      <Servers code={code.value} locked />
    </div>
  {/if}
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
  <p class="muted small" role="status">
    {#if view.paused}
      Your teacher has paused the class.
    {:else if view.prediction === null}
      Take a guess. The answer comes after the round.
    {:else}
      You said {view.prediction ? 'yes' : 'no'}. You can change your mind until play begins.
    {/if}
  </p>
</section>

<style>
  .card {
    padding: clamp(var(--space-2), 2vw, var(--space-5));
  }

  .answers {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }

  button {
    min-height: 3.25rem;
  }
</style>
