<script lang="ts">
  import type { Matrix } from '../../../shared/codes/code.ts';
  import { CODE_FAMILIES } from '../../../shared/constructions/catalogue.ts';
  import CatalogueField from './CatalogueField.svelte';
  import { BY_NAME, OWN_MATRIX, type GameForm } from './game-form.ts';

  let { form = $bindable(), onread }: { form: GameForm; onread: (matrix: Matrix | null) => void } =
    $props();

  const HELP: Partial<Record<string, string>> = {
    [BY_NAME]: `Put numbers for the capitals in ${CODE_FAMILIES.map(({ pattern }) => pattern).join(', ')}.`,
    [OWN_MATRIX]:
      'A row for each stored file, and a column for each server. Paste it as your program prints it, or drop it here.',
  };
</script>

<CatalogueField help={HELP[form.code]} bind:value={form.code}>
  <option value={BY_NAME}>Another by name…</option>
  <option value={OWN_MATRIX}>Your own matrix…</option>
</CatalogueField>
{#if form.code === BY_NAME}
  <label class="field">
    <span>Name</span>
    <input autocapitalize="none" autocomplete="off" spellcheck="false" bind:value={form.name} />
  </label>
{:else if form.code === OWN_MATRIX}
  {#await import('./MatrixInput.svelte') then { default: MatrixInput }}
    <MatrixInput bind:source={form.source} {onread} />
  {:catch}
    <p class="notice bad" role="alert">The matrix reader could not be loaded. Reload the page.</p>
  {/await}
{/if}

<style>
  input {
    width: 100%;
  }

  p {
    margin-bottom: var(--space-4);
  }
</style>
