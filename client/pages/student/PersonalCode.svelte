<!-- @component A student's personal code, which is folded away from the eyes of their neighbours. -->
<script lang="ts">
  const { code, onsignout }: { code: string; onsignout: () => void } = $props();
</script>

<details class="outlined">
  <summary>Your personal code</summary>
  <div class="stack">
    <p class="code" translate="no">{code}</p>
    <p>It opens your name and marks on any other phone or computer, so keep it to yourself.</p>
    <p class="muted">
      On a shared computer, write it down and sign out. This browser then forgets you.
    </p>
    <button class="button" onclick={onsignout}>Sign out</button>
  </div>
</details>

<style>
  details {
    padding-inline: var(--space-3);
  }

  .stack {
    padding-block: var(--space-2) var(--space-3);
  }

  .code {
    font: 600 var(--text-xl) var(--font-mono);
    letter-spacing: 0.1em;
    text-align: center;
  }
</style>
