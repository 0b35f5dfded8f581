<script lang="ts">
  import type { Debrief } from '../../../shared/classroom/views.ts';
  import { verdictWords } from '../../../shared/text/verdicts.ts';
  import RoundTitle from './RoundTitle.svelte';
  import { formatLine, markText, PREDICTION } from '../../lib/classroom/wording.ts';
  import TextWithName from '../../lib/ui/TextWithName.svelte';
  import BarChart from './BarChart.svelte';

  const { debrief, discarded }: { debrief: Debrief; discarded: boolean } = $props();
  const { round, verdict, predictions, games, mark } = $derived(debrief);
  // The prediction is about the endless game, whatever budget the round had.
  const { headline, detail } = $derived(verdictWords({ ...round, budget: null }, verdict));
  const winner = $derived(verdict.winner);
</script>

<section class="card">
  <h2><RoundTitle {round} /></h2>
  <p class="muted format"><TextWithName text={formatLine(round)} name="“{round.opponent}”" /></p>
  <p class="notice"><strong>{headline}</strong> {detail}</p>
  <div class="counts wrap">
    {#if round.predict}
      <div>
        <h3>{PREDICTION}</h3>
        <BarChart
          label="Predictions"
          bars={[
            { text: 'Yes', count: predictions.yes, right: winner === 'player' },
            { text: 'No', count: predictions.no, right: winner === 'adversary' },
          ]}
        />
      </div>
    {/if}
    <div>
      <h3>How the games ended</h3>
      <BarChart
        label="Games"
        bars={[
          { text: 'The player won', count: games.player },
          { text: 'The adversary won', count: games.adversary },
          ...(games.unfinished ? [{ text: 'Unfinished', count: games.unfinished }] : []),
        ]}
      />
    </div>
  </div>
  {#if discarded}
    <p class="discarded">This round’s marks do not count.</p>
  {:else if typeof mark === 'number'}
    <p class="muted">Those who played have a mean mark of {markText(mark)}.</p>
  {/if}
</section>

<style>
  /* Cards that stand side by side keep their rows level. */
  @supports (grid-template-rows: subgrid) {
    section {
      display: grid;
      grid-row: span 5;
      grid-template: subgrid / minmax(0, 1fr);
      gap: 0;
    }
  }
  h2 {
    margin: 0;
    font-size: 1.375em;
  }
  h3 {
    margin-bottom: 0.3em;
    font: 600 max(0.875em, var(--least-text)) var(--font-text);
  }
  p {
    margin: 0.75em 0 0;
  }
  .format {
    margin: 0;
    font-size: max(0.875em, var(--least-text));
  }
  .discarded {
    color: var(--warn);
    font-weight: 600;
  }
  strong {
    display: block;
    font-size: 1.15em;
  }
  .counts {
    gap: 1em;
    margin-top: 1em;
  }
  .counts > div {
    flex: 1 1 11em;
  }
</style>
