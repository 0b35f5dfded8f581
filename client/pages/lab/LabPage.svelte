<script lang="ts">
  import Choice from '../../lib/ui/Choice.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import type { Specimen } from '../../lib/browser/lab-address.ts';
  import { Bench } from './bench.svelte.ts';
  import Certificates from './Certificates.svelte';
  import CodeCard from './CodeCard.svelte';
  import Export from './Export.svelte';
  import Findings from './Findings.svelte';
  import GraphView from './GraphView.svelte';
  import Ladder from './Ladder.svelte';
  import { measurement } from './measurement.svelte.ts';
  import Reasons from './Reasons.svelte';
  import RecoverySets from './RecoverySets.svelte';
  import Strategy from './Strategy.svelte';

  const VIEWS = {
    reasons: 'Reasons',
    sets: 'Recovery sets',
    graph: 'Graph',
    strategy: 'Strategy',
    certificates: 'Certificates',
    share: 'Share',
  };

  const bench = new Bench();
  const ladder = measurement(() => bench.specimen);
  const { specimen, analysis, problem, state: progress } = $derived(ladder.current);
  let view = $state<keyof typeof VIEWS>('reasons');
  let k = $state(0);
  let heading: HTMLElement;

  function open(found: Specimen): void {
    bench.change(found);
    heading.focus();
  }
</script>

<Title text="Lab" />

<h1 tabindex="-1" bind:this={heading}>Lab</h1>
<p class="lead muted">Change a code, and watch how many requests it can serve.</p>
{#if bench.problem}
  <p class="notice bad" role="alert">
    This address could not be read, so the lab opens on its first example. {bench.problem}
  </p>
{/if}

<div class="bench">
  <CodeCard {bench} {analysis} {problem} onsize={(symbols) => (k = symbols)} />
  <Ladder {ladder} />
</div>

<section class="closer" aria-labelledby="closer">
  <h2 id="closer">Look closer</h2>
  <div class="views"><Choice legend="View" options={VIEWS} bind:value={view} /></div>
  <div class="view">
    {#if view === 'share'}
      <Export code={specimen.code} path={bench.path} />
    {:else if problem && !analysis}
      <p class="muted">There is nothing to show until the note under the matrix is dealt with.</p>
    {:else if view === 'sets'}
      {#if k}<RecoverySets {specimen} {k} />{/if}
    {:else if view === 'graph'}
      <GraphView code={specimen.code} />
    {:else if !analysis}
      <p class="muted">This follows once the ladder is in.</p>
    {:else if view === 'reasons'}
      <Reasons {specimen} {analysis} searching={progress === 'searching'} />
    {:else if view === 'strategy'}
      <Strategy {specimen} {analysis} />
    {:else}
      <Certificates {specimen} {analysis} seconds={ladder.longerSeconds} />
    {/if}
  </div>
</section>

<Findings onopen={open} />

<style>
  h1 {
    margin-bottom: var(--space-1);
  }
  .lead {
    font-size: var(--text-lg);
  }
  .bench {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
    gap: var(--space-4);
  }
  .closer {
    margin-top: var(--space-6);
  }
  .views :global(legend) {
    position: absolute;
    clip-path: inset(50%);
  }
  /* The page keeps its length while an answer is awaited, so that it does not scroll under an edit. */
  .view {
    min-height: 28rem;
    padding-top: var(--space-4);
  }
</style>
