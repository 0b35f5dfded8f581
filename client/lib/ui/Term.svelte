<!-- @component A technical word in a sentence, which shows its meaning when tapped or focused. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MEANINGS, type Word } from './terms.ts';

  /** `children` is the word as the sentence needs it, such as its plural. */
  const { word, children }: { word: Word; children?: Snippet } = $props();

  /** In pixels, between the meaning and both its word and the edges of the viewport. */
  const GAP = 8;
  const id = $props.id();
  let open = $state(false);
  let button: HTMLElement;

  const within = (wanted: number, room: number) => Math.max(GAP, Math.min(wanted, room - GAP));

  /** Keeps the meaning below its word, or above if only there is room. */
  function float(meaning: HTMLElement): () => void {
    function place(): void {
      const { clientWidth, clientHeight } = document.documentElement;
      const { left, top, bottom, width } = button.getBoundingClientRect();
      const { offsetWidth, offsetHeight } = meaning;
      const fitsBelow = bottom + offsetHeight + 2 * GAP <= clientHeight;
      const y = fitsBelow ? bottom + GAP : top - GAP - offsetHeight;
      meaning.style.left = `${within(left + (width - offsetWidth) / 2, clientWidth - offsetWidth)}px`;
      meaning.style.top = `${within(y, clientHeight - offsetHeight)}px`;
    }
    // Out of its sentence, no ancestor can clip it or lend it a style.
    (button.closest('dialog, main') ?? document.body).append(meaning);
    place();
    addEventListener('scroll', place, true);
    addEventListener('resize', place);
    return () => {
      removeEventListener('scroll', place, true);
      removeEventListener('resize', place);
      meaning.remove();
    };
  }
</script>

<!-- Safari does not focus a tapped button, so a tap elsewhere brings no blur. -->
<svelte:window
  onpointerdown={({ target }) => (open &&= button.contains(target as Node))}
  onkeydown={({ key }) => (open &&= key !== 'Escape')}
/>

<button
  type="button"
  aria-expanded={open}
  aria-describedby={open ? id : undefined}
  bind:this={button}
  onclick={() => (open = !open)}
  onfocus={() => (open = button.matches(':focus-visible'))}
  onblur={() => (open = false)}
>
  {#if children}{@render children()}{:else}{word}{/if}
</button>{#if open}<span {id} class="meaning" role="status" {@attach float}>
    {MEANINGS[word]}
  </span>{/if}

<style>
  button {
    position: relative;
    padding: 0;
    border: 0;
    background: none;
    text-align: inherit;
    text-decoration-color: var(--accent);
    text-decoration-line: underline;
    text-decoration-style: dotted;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.2em;
    cursor: pointer;
  }

  /* A larger target for a thumb, which takes no room in the line. */
  button::after {
    content: '';
    position: absolute;
    inset: -0.4em -0.5em;
  }

  .meaning {
    position: fixed;
    top: 0;
    left: 0;
    z-index: 20;
    width: max-content;
    max-width: min(20rem, 100vw - 1rem);
    padding: var(--space-2) var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: var(--ink);
    box-shadow: var(--shadow);
    color: var(--paper);
    font: var(--text-sm) / 1.4 var(--font-text);
  }
</style>
