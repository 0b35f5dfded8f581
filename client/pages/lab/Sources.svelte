<!-- @component The ways to get a code: the catalogue, a family, a construction, a paste or a file. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Matrix } from '../../../shared/codes/code.ts';
  import {
    CATALOGUE,
    CODE_FAMILIES,
    type CodeSpec,
  } from '../../../shared/constructions/catalogue.ts';
  import type { ConstructionKind } from '../../../shared/tasks/constructions.ts';
  import type { MatrixSource } from '../../../shared/tasks/matrices.ts';
  import MatrixInput from '../../lib/forms/MatrixInput.svelte';
  import { EXAMPLE_SOURCE } from '../../lib/forms/game-form.ts';
  import ConstructionForm from './ConstructionForm.svelte';
  import FamilyForm from './FamilyForm.svelte';
  import { CONSTRUCTIONS } from './constructions.ts';

  const { code, onpick }: { code: CodeSpec; onpick: (code: CodeSpec) => void } = $props();
  const id = $props.id();
  const PASTE = 'paste';
  const PRESENT = 'present';

  /** The form that is open, by its value in the list. */
  let form = $state<string | null>(null);
  let source = $state<MatrixSource>({ ...EXAMPLE_SOURCE });
  let read = $state.raw<Matrix | null>(null);
  /** A file dropped on the page is used as soon as it is read. */
  let dropped = false;
  let list: HTMLElement;
  let panel = $state<HTMLElement>();

  const entry = $derived(CATALOGUE.find(({ name }) => name === code));
  const family = $derived(CODE_FAMILIES.find(({ pattern }) => pattern === form));

  function choose(value: string): void {
    const named = CATALOGUE.some(({ name }) => name === value);
    form = named || value === PRESENT ? null : value;
    dropped = false;
    if (named) onpick(value);
  }

  async function openPaste(): Promise<void> {
    choose(PASTE);
    await tick();
    const box = panel?.querySelector('textarea');
    (box ?? list).focus();
    box?.select();
  }

  function onread(matrix: Matrix | null): void {
    read = matrix;
    if (matrix && dropped) onpick(matrix);
    if (matrix) dropped = false;
  }

  function use(matrix: Matrix | null): void {
    if (!matrix) return;
    onpick(matrix);
    form = null;
    list.focus();
  }

  function receive(event: Event, given: Partial<MatrixSource>): void {
    event.preventDefault();
    source = { ...source, file: null, ...given };
    form = PASTE;
    dropped = true;
  }

  function ondrag(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    if (event.type === 'drop') receive(event, { file: event.dataTransfer.files[0] });
    else event.preventDefault();
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text');
    if (!text || (event.target as Element).matches('textarea, input')) return;
    receive(event, { file: new File([text], 'Pasted text') });
  }
</script>

<svelte:window ondragover={ondrag} ondrop={ondrag} {onpaste} />

<div class="field">
  <label for={id}>Start from</label>
  <select {id} bind:this={list} bind:value={() => form ?? entry?.name ?? PRESENT, choose}>
    {#if !entry}
      {#if typeof code === 'string'}<option value={PRESENT} translate="no">
          {code}
        </option>{:else}<option value={PRESENT}>Your own matrix</option>{/if}
    {/if}
    <option value={PASTE}>A pasted matrix or a file…</option>
    <optgroup label="Catalogue">
      {#each CATALOGUE as { name } (name)}<option value={name} translate="no">{name}</option>{/each}
    </optgroup>
    <optgroup label="Families">
      {#each CODE_FAMILIES as { pattern } (pattern)}<option value={pattern} translate="no">
          {pattern}…
        </option>{/each}
    </optgroup>
    <optgroup label="Constructions">
      {#each Object.entries(CONSTRUCTIONS) as [kind, { name }] (kind)}
        <option value={kind}>{name}…</option>
      {/each}
    </optgroup>
  </select>
</div>
{#if form}
  <div class="form stack" bind:this={panel}>
    {#key form}
      {#if form === PASTE}
        <MatrixInput bind:source {onread} />
        <button class="button primary" disabled={!read} onclick={() => use(read)}>
          Use this matrix
        </button>
      {:else if family}
        <FamilyForm {family} {onpick} />
      {:else}
        <ConstructionForm kind={form as ConstructionKind} {onpick} />
      {/if}
    {/key}
  </div>
{:else}
  <button class="button quiet paste" onclick={openPaste}>Paste your own matrix</button>
{/if}

<style>
  .field {
    grid-template-columns: minmax(0, 1fr);
  }
  .paste {
    justify-self: start;
    margin-block: calc(-1 * var(--space-2));
    padding-inline: var(--space-1);
  }
  .form {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--paper);
  }
</style>
