<!-- @component Takes a game's record that is chosen, dropped anywhere on the page, or pasted. -->
<script lang="ts">
  import { decodeText } from '../../../shared/formats/encoding.ts';
  import { readRecord, type Replayed } from '../../../shared/game/read-record.ts';

  interface Props {
    /** Why the last game did not open. */
    refusal: string | null;
    onopen: (game: Replayed) => void;
  }
  let { refusal = $bindable(), onopen }: Props = $props();

  const MOST_MEGABYTES = 20;
  let text = $state('');
  let chooser: HTMLInputElement;

  function open(record: string, name = 'The record'): void {
    const read = readRecord(record);
    if (read.ok) onopen(read.value);
    else refusal = `${name} cannot be opened. ${read.error.message}`;
  }

  async function take(file: File | undefined): Promise<void> {
    if (!file) return;
    const small = file.size <= MOST_MEGABYTES * 1e6;
    const bytes = small ? await file.arrayBuffer().catch(() => null) : null;
    chooser.value = '';
    if (bytes) open(decodeText(new Uint8Array(bytes)), file.name);
    else refusal = `${file.name} ${small ? 'cannot be read' : `is over ${MOST_MEGABYTES} MB`}.`;
  }

  function ondrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void take(event.dataTransfer.files[0]);
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    if (target instanceof HTMLTextAreaElement || !clipboardData) return;
    if (clipboardData.files.length > 0) void take(clipboardData.files[0]);
    else open((text = clipboardData.getData('text')));
  }
</script>

<svelte:window ondragover={ondrag} ondrop={ondrag} {onpaste} />

<h1>Review a game</h1>
<p>
  See who was winning at each move, find the move that threw the game away, and try it again. Every
  finished game has a <b>Review the game</b> button, so <a href="./">play one</a>, or open a record
  here.
</p>
<div class="card stack">
  {#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
  <label class="field">
    <span>Record</span>
    <textarea
      translate="no"
      rows="5"
      spellcheck="false"
      placeholder="Paste a record, or drop its file on this page"
      bind:value={text}></textarea>
  </label>
  <div>
    <button class="button primary" onclick={() => open(text)}>Review it</button>
    <button class="button" onclick={() => chooser.click()}>Choose a file</button>
  </div>
  <input type="file" hidden bind:this={chooser} onchange={() => take(chooser.files?.[0])} />
</div>

<style>
  p,
  .card {
    max-width: 44rem;
  }
  .notice {
    overflow-wrap: anywhere;
  }
</style>
