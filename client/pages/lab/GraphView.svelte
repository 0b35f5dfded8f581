<script lang="ts">
  import type { CodeSpec } from '../../../shared/constructions/catalogue.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import Choice from '../../lib/ui/Choice.svelte';
  import GraphDrawing from './GraphDrawing.svelte';

  const { code }: { code: CodeSpec } = $props();
  const findings = solution('codeGraph', () => ({ code }));
  let wanted = $state<'c4' | 'theta'>('c4');
</script>

{#if findings.pending}
  <p class="muted">Examining the graph…</p>
{:else if findings.value}
  {@const { graph, measure, witnesses } = findings.value}
  {@const { c4 = [], theta = [] } = witnesses ?? {}}
  {@const both = c4.length > 0 && theta.length > 0}
  {@const kind = both ? wanted : c4.length > 0 ? 'c4' : 'theta'}
  {@const paths = theta.length / 3}
  <div class="graph columns">
    <GraphDrawing
      {graph}
      marked={kind === 'c4' ? c4 : theta}
      witness={kind === 'c4' ? 'C4' : `θ(3,${paths})`}
    />
    <div>
      <p class="muted">An edge joins a symbol to each parity server whose sum has it.</p>
      {#if !measure}
        <p>m and L are unknown: the graph is too large to measure here.</p>
      {:else if measure.m === 0}
        <h3>m = 0</h3>
        <p>Some symbol has no edge, so the graph guarantees nothing.</p>
      {:else}
        <h3>m = {measure.m}, L = {measure.L}</h3>
        <p>
          Each symbol has at least m edges, and one job rules out at most L of them. So the graph
          alone guarantees <var translate="no">t</var> = {Math.ceil(measure.m / measure.L)}; other
          sets may do better.
        </p>
      {/if}
      {#if witnesses}
        <p>{c4.length > 0 ? 'It has a C4: two parities share two symbols.' : 'It has no C4.'}</p>
        <p>
          {paths > 0
            ? `Its widest theta is a θ(3,${paths}): ${paths} paths of three edges that share only their ends.`
            : 'It has no theta.'}
        </p>
        {#if both}<Choice
            legend="Mark"
            options={{ c4: 'The C4', theta: 'The theta' }}
            bind:value={wanted}
          />{/if}
      {:else}
        <p>The search for a C4 and a theta ran out of time.</p>
      {/if}
    </div>
  </div>
{:else}
  <p class="notice">{findings.problem?.message}</p>
{/if}

<style>
  .graph {
    --column: 20rem;
    align-items: start;
    gap: var(--space-4) var(--space-6);
  }
</style>
