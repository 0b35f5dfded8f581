<!-- @component A button that shows more of the header's links below it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `current` says that one of the links leads to the page on show. */
  const { children, current }: { children: Snippet; current: boolean } = $props();
  const id = $props.id();
  let open = $state(false);
  let menu: HTMLElement;
  let button: HTMLElement;

  function closeIfOutside({ target }: Event): void {
    if (!(target instanceof Node && menu.contains(target))) open = false;
  }

  function closeOnEscape({ key }: KeyboardEvent): void {
    if (!open || key !== 'Escape') return;
    open = false;
    button.focus();
  }
</script>

<svelte:window
  onpointerdown={closeIfOutside}
  onfocusin={closeIfOutside}
  onkeydown={closeOnEscape}
  onpopstate={() => (open = false)}
/>

<div class="more" bind:this={menu}>
  <button
    class="row"
    class:current
    aria-expanded={open}
    aria-controls={id}
    bind:this={button}
    onclick={() => (open = !open)}
  >
    More
    <svg viewBox="0 0 12 12" width="12" height="12" aria-hidden="true">
      <path d="m2 4 4 4 4-4" fill="none" stroke="currentColor" stroke-width="1.75" />
    </svg>
  </button>
  <div {id} class="card" hidden={!open}>{@render children()}</div>
</div>

<style>
  .more {
    position: relative;
  }

  button {
    gap: var(--space-1);
    min-height: var(--target);
    padding: 0 0 0 var(--space-2);
    border: 0;
    background: none;
    color: var(--muted);
    font-weight: 600;
    cursor: pointer;
  }

  .current {
    text-decoration-color: var(--accent);
    text-decoration-line: underline;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.5em;
  }

  .current,
  [aria-expanded='true'] {
    color: var(--ink);
  }

  [aria-expanded='true'] svg {
    transform: scaleY(-1);
  }

  .card {
    --link-padding: var(--space-4);
    position: absolute;
    top: calc(100% + var(--space-1));
    right: 0;
    z-index: 10;
    width: min(13rem, 100vw - 2 * var(--space-3));
    padding: var(--space-1) 0;
    font-size: var(--text-md);
    white-space: normal;
  }
</style>
