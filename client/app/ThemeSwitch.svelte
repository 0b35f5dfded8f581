<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { browserStorage } from '../lib/browser/storage.ts';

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

<button class="button quiet" aria-label="Switch to the {other} theme" onclick={toggle}>
  <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
    <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="1.75" />
    <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
  </svg>
</button>
