<script lang="ts">
  import { copyFrom } from '../browser/transfer.ts';

  const { label, text }: { label: string; text: string } = $props();
  const id = $props.id();
  let input: HTMLInputElement;
  let outcome = $state('');
</script>

<div class="field">
  <span><label for={id}>{label}</label> <small role="status">{outcome}</small></span>
  <div>
    <input {id} readonly value={text} bind:this={input} onfocus={() => input.select()} />
    <button class="button primary" onclick={async () => (outcome = await copyFrom(input))}>
      Copy
    </button>
  </div>
</div>

<style>
  .field > div {
    display: flex;
    gap: var(--space-2);
  }

  input {
    flex: 1;
    width: 0;
    text-overflow: ellipsis;
  }
</style>
