<script lang="ts">
  import type { Matrix } from '../../../shared/codes/code.ts';
  import type { ConstructionKind } from '../../../shared/tasks/constructions.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import { CONSTRUCTIONS } from './constructions.ts';

  const { kind, onpick }: { kind: ConstructionKind; onpick: (matrix: Matrix) => void } = $props();
  const id = $props.id();
  const { name, help, example } = $derived(CONSTRUCTIONS[kind]);
  let text = $derived(example);
  const built = solution('construct', () => ({ kind, text }));
  const made = $derived(built.value);
</script>

<div class="field">
  <label for={id}>{name}</label>
  <textarea
    translate="no"
    {id}
    rows="6"
    wrap="off"
    spellcheck="false"
    aria-describedby="{id}-help"
    bind:value={text}></textarea>
  <small id="{id}-help">{help}</small>
</div>
<div role="status">
  {#if built.problem}<p class="notice bad">{built.problem.message}</p>{/if}
  {#each made?.warnings ?? [] as warning, index (index)}<p class="notice warn">{warning}</p>{/each}
</div>
<button class="button primary" disabled={!made} onclick={() => made && onpick(made.input)}>
  Build {made ? `the ${made.input.rows.length} × ${made.input.rows[0].length} code` : ''}
</button>

<style>
  textarea {
    width: 100%;
    font-family: var(--font-mono);
    resize: vertical;
  }

  p {
    margin: 0;
  }
</style>
