<!-- @component Hands a result to another app, or else copies it and shows what was copied. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { copyFrom, offerToShare } from '../../lib/browser/transfer.ts';

  const { text }: { text: string } = $props();
  let field: HTMLTextAreaElement;
  let copying = $state(false);
  let outcome = $state('');

  async function share(): Promise<void> {
    if (await offerToShare(text)) return;
    copying = true;
    await tick();
    outcome = await copyFrom(field);
  }
</script>

<button class="button primary" onclick={share}>Share result</button>
<div class="stack gap-2" class:visually-hidden={!copying}>
  <p class="small" role="status">{outcome}</p>
  <textarea
    class="small"
    aria-label="Your result"
    rows="5"
    readonly
    hidden={!copying}
    value={text}
    bind:this={field}></textarea>
</div>

<style>
  /* The copy goes on a line of its own, below any button that stands beside this one. */
  div {
    flex: 1 1 100%;
    order: 1;
  }
  textarea {
    resize: vertical;
  }
</style>
