<!-- @component A button for what cannot be undone: it asks once more. -->
<script lang="ts">
  import { ignoreHeldEnter, PressGuard } from './press-guard.svelte.ts';

  const { label, question, onconfirm }: { label: string; question: string; onconfirm: () => void } =
    $props();
  /** The longest double click. */
  const WAIT_MS = 500;
  const guard = new PressGuard();
  let asking = $state(false);

  function onclick(): void {
    if (!guard.accepts(WAIT_MS)) return;
    if (asking) onconfirm();
    asking = !asking;
  }
</script>

<button
  class="button"
  class:asking
  aria-disabled={guard.waiting}
  {onclick}
  onkeydown={ignoreHeldEnter}
  onblur={() => (asking = false)}
>
  {asking ? question : label}
</button>

<style>
  button.asking {
    border-color: var(--bad);
    background: var(--bad-soft);
    color: var(--bad);
    opacity: 1;
  }
</style>
