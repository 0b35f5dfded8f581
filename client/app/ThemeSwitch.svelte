<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { browserStorage } from '../lib/browser/storage.ts';

  /** A `labelled` switch is a line of a menu. Any other is only an icon. */
  const { labelled = false }: { labelled?: boolean } = $props();

  const systemDark = new MediaQuery('prefers-color-scheme: dark');
  const stored = browserStorage.read('theme');
  let chosen = $state(stored === 'light' || stored === 'dark' ? stored : null);
  const system = $derived(systemDark.current ? 'dark' : 'light');
  const other = $derived((chosen ?? system) === 'dark' ? 'light' : 'dark');

  $effect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
    else delete document.documentElement.dataset.theme;
  });

  /** Choosing the system's theme clears the choice, so the site follows the system again. */
  function toggle(): void {
    chosen = other === system ? null : other;
    browserStorage.write('theme', chosen);
  }
</script>

<button
  class="button quiet"
  class:labelled
  aria-label="Switch to the {other} theme"
  onclick={toggle}
>
  <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
    <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="1.75" />
    <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
  </svg>
  {#if labelled}{other === 'dark' ? 'Dark theme' : 'Light theme'}{/if}
</button>

<style>
  .button.labelled {
    flex-direction: row-reverse;
    justify-content: space-between;
    width: 100%;
    padding-inline: var(--space-4);
    border-width: 1px 0 0;
    border-color: var(--line);
    border-radius: 0;
    color: var(--muted);
    text-align: start;
  }

  svg {
    flex: none;
  }
</style>
