<!-- @component How students get in: the address, the code, and a QR code that holds both. -->
<script lang="ts">
  import { PhoneAddress } from '../../lib/connection/phone-address.svelte.ts';
  import NetworkField from '../../lib/ui/NetworkField.svelte';
  import QrCode from '../../lib/ui/QrCode.svelte';
  import type { TeacherContext } from './context.ts';

  /** `card` is the console's, `poster` fills the projector, and `line` sits in its corner. */
  const { teacher, shape }: { teacher: TeacherContext; shape: 'card' | 'poster' | 'line' } =
    $props();
  const { code, locked } = $derived(teacher.view);

  const address = new PhoneAddress(() => teacher.connection);
  const { root } = $derived(address);
  const typed = $derived(`${root?.replace(/^http:\/\//, '')}join`);
</script>

<div class={['join', `as-${shape}`]}>
  <p class="flush">
    {#if locked}
      <span>The room is locked</span>
    {:else if root && shape === 'line'}
      <span translate="no">{typed}</span>
    {:else if root}
      <span>Go to <b translate="no">{typed}</b> and enter</span>
    {:else}
      <span>Class code</span>
    {/if}
    <strong data-join-code translate="no">{code}</strong>
  </p>
  {#if shape !== 'line'}
    {#if root}
      <div class="qr" class:shrunk={teacher.view.round}><QrCode text="{root}join/{code}" /></div>
    {/if}
    <NetworkField {address} label={shape === 'card' ? 'The students’ network' : null} />
  {/if}
</div>

<style>
  .join {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em;
    text-align: center;
  }
  b {
    overflow-wrap: anywhere;
  }
  strong {
    color: var(--accent);
    font-family: var(--font-mono);
    letter-spacing: 0.1em;
  }
  :not(.as-line) > p > strong {
    display: block;
    font-size: 2.25em;
    line-height: 1.2;
  }
  .as-line {
    flex: none;
    max-width: 24em;
    font-size: var(--least-text);
    line-height: 1.2;
    overflow-wrap: anywhere;
    text-align: end;
  }
  .as-line strong {
    white-space: nowrap;
  }
  .as-card span {
    font-size: var(--text-sm);
  }
  .qr {
    justify-self: center;
    width: 10em;
    max-width: 100%;
  }
  /* Once the lesson is under way, the QR code shrinks to leave space for the wall. */
  .shrunk {
    width: 6.5em;
  }
  .as-poster {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 1em 2em;
  }
  .as-poster p {
    max-width: 30em;
  }
  .as-poster span {
    font-size: 1.125em;
  }
  .join.as-poster p strong {
    font-size: min(5em, 18vw);
  }
  .as-poster .qr {
    width: min(20em, 48vh);
  }
</style>
