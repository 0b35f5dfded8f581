<!-- @component How students get in: the address, the code, and a QR code that holds both. -->
<script lang="ts">
  import type { Result } from '../../../shared/base/result.ts';
  import type { Addresses } from '../../../shared/protocol/class-events.ts';
  import { browserStorage } from '../../lib/browser/storage.ts';
  import { urlOf } from '../../lib/browser/urls.ts';
  import { api } from '../../lib/connection/api.ts';
  import QrCode from './QrCode.svelte';
  import type { TeacherContext } from './context.ts';
  import { reachableRoots } from './join-address.ts';

  /** `card` is the console's, `poster` fills the projector, and `line` sits in its corner. */
  const { teacher, shape }: { teacher: TeacherContext; shape: 'card' | 'poster' | 'line' } =
    $props();
  const { code, locked } = $derived(teacher.view);

  // The chosen address is stored, so that the projector's window follows the console's choice.
  const KEY = 'join-address';
  let chosen = $state(browserStorage.read(KEY));
  let networks = $state.raw<Result<Addresses> | null>(null);
  const roots = $derived(reachableRoots(urlOf('.'), networks?.ok ? networks.value.urls : []));
  const root = $derived(roots.find((each) => each === chosen) ?? roots.at(0));

  // The addresses are fetched on every resume, since the computer may have moved to another
  // network.
  async function ask(): Promise<void> {
    const answer = await api<Addresses>('addresses');
    if (answer.ok || !networks?.ok) networks = answer;
  }
  $effect(() => teacher.connection.onResume(ask));

  function choose(address: string): void {
    chosen = address;
    browserStorage.write(KEY, address);
  }
</script>

<svelte:window onstorage={() => (chosen = browserStorage.read(KEY))} />

<div class={['join', `as-${shape}`]}>
  <p class="flush">
    {#if locked}
      <span>The room is locked</span>
    {:else if root}
      <span>Go to <b translate="no">{root.replace(/^http:\/\//, '')}join</b> and enter</span>
    {:else}
      <span>Class code</span>
    {/if}
    <strong data-join-code translate="no">{code}</strong>
  </p>
  {#if shape !== 'line'}
    {#if root}
      <div class="qr" class:shrunk={teacher.view.round}><QrCode text="{root}join/{code}" /></div>
    {:else if networks}
      <p class="notice warn flush">
        {#if networks.ok}
          Phones cannot reach this server. Join a Wi-Fi network or start a hotspot, and reload. If
          the server was started with <code translate="no">--host 127.0.0.1</code>, start it again
          without.
        {:else}{networks.error.message}{/if}
      </p>
    {/if}
  {/if}
  {#if shape === 'card' && roots.length > 1}
    <label class="field">
      <span>The students’ network</span>
      <select bind:value={() => root ?? '', choose}>
        {#each roots as each (each)}<option value={each} translate="no">
            {new URL(each).host}
          </option>{/each}
      </select>
    </label>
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
    gap: 1em 3em;
  }
  .as-poster span {
    font-size: 1.25em;
  }
  .join.as-poster p strong {
    font-size: min(6em, 18vw);
  }
  .as-poster .qr {
    width: min(20em, 55vh);
  }
  code {
    white-space: nowrap;
  }
  .notice {
    max-width: 24em;
    text-align: start;
  }
</style>
