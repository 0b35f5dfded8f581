<!-- @component A button that explains what it will do, and does it only after a second, other button. -->
<script lang="ts">
  import { tick } from 'svelte';

  interface Props {
    label: string;
    question: string;
    yes: string;
    no: string;
    onconfirm: () => unknown;
  }

  const { label, question, yes, no, onconfirm }: Props = $props();
  const id = $props.id();
  let asking = $state(false);
  /** The button that changes nothing. It has the focus, so a held Enter does not confirm. */
  let harmless = $state<HTMLElement>();

  async function ask(open: boolean): Promise<void> {
    asking = open;
    await tick();
    harmless?.focus();
  }

  function confirm({ detail: clicks }: MouseEvent): void {
    if (clicks > 1) return;
    onconfirm();
    void ask(false);
  }
</script>

{#if asking}
  <div class="notice warn stack gap-2" role="group" aria-labelledby={id}>
    <p {id}>{question}</p>
    <div class="wrap">
      <button class="button" onclick={confirm}>{yes}</button>
      <button class="button" bind:this={harmless} onclick={() => ask(false)}>{no}</button>
    </div>
  </div>
{:else}
  <button class="button" bind:this={harmless} onclick={() => ask(true)}>{label}</button>
{/if}
