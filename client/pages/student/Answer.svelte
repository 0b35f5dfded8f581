<!-- @component A round that is over: the student's mark, the solver's answer, and the question. -->
<script lang="ts">
  import { counted } from '../../../shared/base/words.ts';
  import type { Round } from '../../../shared/classroom/lesson.ts';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { verdictWords } from '../../../shared/text/verdicts.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import { markText, PREDICTION } from '../../lib/classroom/wording.ts';

  const { view, round }: { view: StudentView; round: Round } = $props();
  const { verdict, prediction, score, marked } = $derived(view);
  const answer = $derived(verdict?.winner ? verdict.winner === 'player' : null);
</script>

{#if marked}
  <section class="card stack gap-2" aria-label="Your mark">
    <dl class="wrap spread flush">
      <div>
        <dt>Your mark for this round</dt>
        <dd class="mark" class:discarded={marked.discarded}>
          {marked.mark === null ? 'Not marked' : markText(marked.mark)}
        </dd>
      </div>
      {#if score.mark !== null}
        <div class="so-far muted">
          <dt>All rounds</dt>
          <dd>{markText(score.mark)}</dd>
        </div>
      {/if}
    </dl>
    <p>{marked.why}</p>
    {#if marked.discarded}
      <p class="notice warn">Your teacher has decided that this round does not count.</p>
    {/if}
  </section>
{/if}

<section class="card stack gap-2" role="status">
  {#if verdict}
    <!-- The question is about the endless game, whatever budget the round had. -->
    {@const { headline, detail } = verdictWords({ model: round.model, t: round.t }, verdict)}
    <h2>{PREDICTION} {answer === null ? 'Unknown' : answer ? 'Yes' : 'No'}.</h2>
    <p>{headline} {detail}</p>
  {:else}
    <h2>Working it out…</h2>
  {/if}
  {#if prediction !== null && answer !== null}
    <p class="notice" class:good={prediction === answer}>
      You said {prediction ? 'yes' : 'no'}{prediction === answer
        ? ', and you were right.'
        : '. Not this time.'}
      {#if score.predictions > 1}
        <small class="muted">
          {score.rightPredictions} of {counted(score.predictions, 'prediction')} right so far
        </small>
      {/if}
    </p>
  {/if}
</section>

{#if round.question}
  <section class="card stack gap-2">
    <h2>To discuss</h2>
    <p><Prose text={round.question} /></p>
  </section>
{/if}

<style>
  h2 {
    font-size: var(--text-lg);
  }

  dt {
    font-size: var(--text-sm);
    font-weight: 600;
  }

  dd {
    margin: 0;
    font: 600 var(--text-2xl) / 1.2 var(--font-display);
  }

  .mark {
    color: var(--accent);
  }

  .discarded {
    color: var(--muted);
    text-decoration: line-through;
  }

  .so-far {
    text-align: end;
  }

  .notice {
    padding: var(--space-2) var(--space-3);
  }

  small {
    display: block;
  }
</style>
