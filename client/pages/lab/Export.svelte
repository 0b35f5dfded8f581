<!-- @component The code as a link, and as text for other programs. -->
<script lang="ts">
  import type { CodeSpec } from '../../../shared/constructions/catalogue.ts';
  import type { MatrixFormat } from '../../../shared/formats/write.ts';
  import { copyFrom } from '../../lib/browser/transfer.ts';
  import { urlOf } from '../../lib/browser/urls.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import Choice from '../../lib/ui/Choice.svelte';
  import CopyField from '../../lib/ui/CopyField.svelte';

  const { code, path }: { code: CodeSpec; path: string } = $props();

  const NAMES: Record<MatrixFormat, string> = {
    latex: 'LaTeX',
    plain: 'Plain',
    json: 'JSON',
    csv: 'CSV',
    sage: 'Sage',
    magma: 'Magma',
    gap: 'GAP',
    alist: 'alist',
  };
  let format = $state<MatrixFormat>('latex');
  let box = $state<HTMLTextAreaElement>();
  const written = solution('writeMatrix', () => ({ code, format }));
  let outcome = $derived.by(() => {
    void written.value;
    return '';
  });
</script>

<div class="export">
  {#key path}<CopyField label="Link to this code" text={urlOf(path).href} />{/key}
  <Choice legend="The matrix, as" options={NAMES} bind:value={format} />
  {#if written.problem}
    <p class="notice warn">{written.problem.message}</p>
  {:else}
    <textarea
      translate="no"
      readonly
      rows="8"
      wrap="off"
      aria-label="The matrix as {NAMES[format]}"
      value={written.value ?? ''}
      bind:this={box}></textarea>
    <p>
      <button
        class="button"
        disabled={written.pending}
        onclick={async () => box && (outcome = await copyFrom(box))}
      >
        Copy {NAMES[format]}
      </button>
      <small class="muted" role="status">{outcome}</small>
    </p>
  {/if}
</div>

<style>
  .export {
    display: grid;
    grid-template-columns: minmax(0, 44rem);
    gap: var(--space-3);
  }
  textarea {
    font-family: var(--font-mono);
    font-size: var(--text-sm);
  }
</style>
