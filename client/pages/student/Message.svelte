<!-- @component A page with only a heading, one line of text and perhaps some buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, line, children }: { title: string; line: string; children?: Snippet } = $props();
</script>

<section>
  <div role="status">
    <h1>{title}</h1>
    <p class="muted">{line}</p>
  </div>
  <div class="actions">{@render children?.()}</div>
</section>

<style>
  section {
    max-width: 30rem;
    margin-inline: auto;
    padding-block: var(--space-7);
    text-align: center;
  }

  .actions {
    display: grid;
    justify-content: center;
    gap: var(--space-2);
  }
</style>
