<script lang="ts">
  import { CATALOGUE, FAMILIES } from '../../shared/codes/catalogue.ts';
  import { BY_NAME, OWN_MATRIX, type Draft } from './draft.ts';

  let { draft = $bindable() }: { draft: Draft } = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for="{id}-code">Code</label>
  <select id="{id}-code" aria-describedby="{id}-shows" bind:value={draft.code}>
    {#each CATALOGUE as { name } (name)}<option>{name}</option>{/each}
    <option value={BY_NAME}>Another by name…</option>
    <option value={OWN_MATRIX}>Your own matrix…</option>
  </select>
  <small id="{id}-shows">
    {#if draft.code === BY_NAME}
      Put numbers for the capitals in {FAMILIES.map(({ pattern }) => pattern).join(', ')}.
    {:else if draft.code === OWN_MATRIX}
      A row for each symbol, and a column for each server.
    {:else}
      {CATALOGUE.find(({ name }) => name === draft.code)?.shows}
    {/if}
  </small>
</div>
{#if draft.code === BY_NAME}
  <label class="field">
    <span>Name</span>
    <input autocapitalize="none" autocomplete="off" spellcheck="false" bind:value={draft.name} />
  </label>
{:else if draft.code === OWN_MATRIX}
  <div class="matrix">
    <label class="field">
      <span>Matrix</span>
      <textarea rows="4" wrap="off" spellcheck="false" bind:value={draft.matrix}></textarea>
    </label>
    <label class="field">
      <span>Field size</span>
      <input type="number" min="2" max="256" placeholder="2" bind:value={draft.field} />
    </label>
  </div>
{/if}

<style>
  .matrix {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 6rem;
    gap: var(--space-4);
  }

  textarea,
  input {
    width: 100%;
  }

  textarea {
    font-family: var(--font-mono);
    resize: vertical;
  }
</style>
