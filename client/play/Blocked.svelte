<!-- @component Why the player lost: every set that might have served, and what is in its way. -->
<script lang="ts">
  import { symbolLabel } from '../../shared/codes/labels.ts';
  import Prose from '../board/Prose.svelte';
  import SetChips from '../board/SetChips.svelte';
  import Sum from '../board/Sum.svelte';
  import { activeJobs, type History } from './history.ts';
  import { bestTry, obstaclesOf } from './obstacles.ts';
  import Shortlist from './Shortlist.svelte';
  import { sumText } from './sums.ts';

  let { history }: { history: History } = $props();

  const { code } = $derived(history.rules);
  const tried = $derived(bestTry(history)?.map((job) => ({ ...job, colour: job.id - 1 })));
  const jobs = $derived(tried ?? activeJobs(history));
</script>

{#if tried}
  <div>
    <h3>Where the sets collide</h3>
    <p>
      Serve the batch in order, and these jobs leave no set for request {tried.length + 1},
      <var>{symbolLabel(code, history.position.pending[tried.length])}</var>. Every other choice for
      them does the same.
    </p>
    <Shortlist items={tried} most={8} width="11em">
      {#snippet row({ id, symbol, columns })}
        <span class="way">
          <b>Job {id}, for <var>{symbolLabel(code, symbol)}</var></b>
          <SetChips {columns} {jobs} />
        </span>
      {/snippet}
    </Shortlist>
  </div>
{/if}
{#each obstaclesOf(history, tried) as { symbol, title, sets } (symbol)}
  <div>
    <h3><Prose text={title} /></h3>
    <Shortlist items={sets} most={8} width="17em">
      {#snippet row({ columns, blockers })}
        <span class="way">
          <SetChips {columns} jobs={blockers ? jobs : []} />
          {#if blockers}<b>{blockers}</b>{/if}
          <span class="sum"><Sum text={sumText(code, symbol, columns)} /></span>
        </span>
      {/snippet}
    </Shortlist>
  </div>
{/each}

<style>
  h3 {
    margin-bottom: 0.5em;
    font-size: 1.1em;
  }
  p {
    margin: 0 0 0.5em;
    font-size: 0.875em;
  }
  .way {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.2em 0.75em;
    padding: 0.5em 0.7em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  b {
    font-size: 0.8125em;
    font-weight: 600;
  }
  .sum {
    color: var(--muted);
  }
  b + .sum {
    width: 100%;
  }
</style>
