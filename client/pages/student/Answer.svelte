<!-- @component The solver's answer to a round that is over, and the student's score. -->
<script lang="ts">
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { verdictWords } from '../../../shared/text/verdicts.ts';
  import { PREDICTION } from '../../lib/classroom/wording.ts';

  const { view, round }: { view: StudentView; round: Round } = $props();
  const { verdict, prediction, score } = $derived(view);
  const answer = $derived(verdict?.winner ? verdict.winner === 'player' : null);
</script>

<section class="card" role="status">
  <p class="muted question">{PREDICTION}</p>
  {#if verdict}
    <!-- The question is about the endless game, whatever budget the round had. -->
    {@const { headline, detail } = verdictWords({ model: round.model, t: round.t }, verdict)}
    <h2>{answer === null ? 'Unknown' : answer ? 'Yes' : 'No'}</h2>
    <p>{headline} {detail}</p>
  {:else}
    <h2>Working it out…</h2>
  {/if}
  {#if prediction !== null && answer !== null}
    <p class="notice" class:good={prediction === answer}>
      You said {prediction ? 'yes' : 'no'}{prediction === answer
        ? ', and you were right.'
        : '. Not this time.'}
    </p>
  {/if}
</section>

<section class="card">
  <h2 class="score">Your score so far</h2>
  <dl>
    <div>
      <dt>Best moves</dt>
      <dd>{score.kept} <small>of {score.moves}</small></dd>
    </div>
    <div>
      <dt>Right predictions</dt>
      <dd>{score.rightPredictions} <small>of {score.predictions}</small></dd>
    </div>
  </dl>
  <small class="muted">
    A move counts if it keeps the best result open to you, even on the side that must lose.
  </small>
</section>

<style>
  .question {
    margin-bottom: var(--space-1);
  }

  h2 {
    font-size: var(--text-2xl);
  }

  .score {
    font-size: var(--text-lg);
  }

  dl {
    display: grid;
    grid-template-columns: 1fr 1fr;
    margin-bottom: var(--space-2);
  }

  dt {
    font-size: var(--text-sm);
    font-weight: 600;
  }

  dd {
    margin: 0;
    color: var(--accent);
    font: 600 var(--text-2xl) var(--font-display);
  }

  dd small {
    color: var(--muted);
    font-size: var(--text-lg);
    font-weight: 400;
  }

  section > small {
    display: block;
  }
</style>
