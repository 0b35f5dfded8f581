<!-- @component Chooses a code of the catalogue. The children are further options. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { oneTo } from '../../../shared/base/arrays.ts';
  import { listed } from '../../../shared/base/words.ts';
  import { columnLabel } from '../../../shared/codes/labels.ts';
  import { CATALOGUE, namedCode, sizeOf } from '../../../shared/constructions/catalogue.ts';
  import Prose from '../board/Prose.svelte';

  /** `help` takes the place of what the chosen code's servers hold. */
  let {
    value = $bindable(),
    help,
    children,
  }: { value: string; help?: string; children?: Snippet } = $props();
  const id = $props.id();

  const contents = $derived.by(() => {
    const code = namedCode(value);
    if (!code.ok) return '';
    const labels = oneTo(code.value.n).map((column) => columnLabel(code.value, column));
    return `A code says what each server holds. Here: ${listed(labels)}.`;
  });
</script>

<div class="field">
  <label for={id}>Code</label>
  <select {id} aria-describedby="{id}-help" bind:value>
    {#each CATALOGUE as { name } (name)}
      {@const { k, n } = sizeOf(name)}
      <option value={name} translate="no">{k} files on {n} servers ({name})</option>
    {/each}
    {@render children?.()}
  </select>
  <small id="{id}-help">
    {#if help}{help}{:else}<Prose text={contents} />{/if}
  </small>
</div>

<style>
  select {
    width: 100%;
    min-width: 0;
  }
</style>
