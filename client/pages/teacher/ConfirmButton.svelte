<!-- @component A button for what cannot be undone: it asks once more. -->
<script lang="ts">
  const { label, question, onconfirm }: { label: string; question: string; onconfirm: () => void } =
    $props();
  let asking = $state(false);

  function onclick({ detail: clicks }: MouseEvent): void {
    if (clicks > 1) return;
    if (asking) onconfirm();
    asking = !asking;
  }
</script>

<button class="button" class:asking {onclick} onblur={() => (asking = false)}>
  {asking ? question : label}
</button>

<style>
  button.asking {
    border-color: var(--bad);
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>
