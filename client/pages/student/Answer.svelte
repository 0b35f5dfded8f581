<!-- @component The solver's answer to a round that is over, and the student's mark. -->
<script lang="ts">
  import { counted } from '../../../shared/base/words.ts';
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { verdictWords } from '../../../shared/text/verdicts.ts';
  import { markText, PREDICTION } from '../../lib/classroom/wording.ts';

  const { view, round }: { view: StudentView; round: Round } = $props();
  const { verdict, prediction, score, marked } = $derived(view);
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
  <h2 class="score">Your mark</h2>
  <dl>
    <div>
      <dt>This round</dt>
      <dd>{markText(marked?.mark)}</dd>
    </div>
    <div>
      <dt>So far</dt>
      <dd>{markText(score.mark)}</dd>
    </div>
  </dl>
  {#if marked}
    <p>
      {marked.mark === null ? 'Not marked.' : ''}
      {marked.why}
      {#if marked.discarded}<strong>
          Your teacher has decided that this round does not count.
        </strong>{/if}
    </p>
  {/if}
  {#if score.predictions > 0}
    <small class="muted">
      {score.rightPredictions} of your {counted(score.predictions, 'prediction')} right. Predictions are
      no part of the mark.
    </small>
  {/if}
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
