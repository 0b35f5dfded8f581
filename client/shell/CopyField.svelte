<script lang="ts">
  const { label, text }: { label: string; text: string } = $props();
  const id = $props.id();
  let input: HTMLInputElement;
  let outcome = $state('');

  async function copy(): Promise<void> {
    input.select();
    try {
      await navigator.clipboard.writeText(text);
      outcome = 'Copied.';
    } catch {
      // Plain http, as on a classroom network, has no clipboard API.
      outcome = document.execCommand('copy') ? 'Copied.' : 'It is selected: copy it from here.';
    }
  }
</script>

<div class="field">
  <span><label for={id}>{label}</label> <small role="status">{outcome}</small></span>
  <div>
    <input {id} readonly value={text} bind:this={input} onfocus={() => input.select()} />
    <button class="button primary" onclick={copy}>Copy</button>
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
