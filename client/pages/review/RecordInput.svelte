<!-- @component Takes a game's record that is chosen, dropped anywhere on the page, or pasted. -->
<script lang="ts">
  import { decodeText } from '../../../shared/formats/encoding.ts';
  import { readRecord, type Replayed } from '../../../shared/game/read-record.ts';

  const { onopen }: { onopen: (game: Replayed) => void } = $props();

  const MOST_MEGABYTES = 20;
  /** Why the last record did not open. */
  let refusal = $state<string | null>(null);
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

  /** A file can be dropped anywhere, so its refusal may appear out of sight. */
  const reveal = (notice: HTMLElement): void => notice.scrollIntoView({ block: 'nearest' });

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

<div class="card stack">
  <h2>Review a record</h2>
  <p class="muted">
    A record is a game saved as a file, from another browser or from a tournament.
  </p>
  {#if refusal}<p class="notice bad" role="alert" {@attach reveal}>{refusal}</p>{/if}
  <label class="field">
    <span>Record</span>
    <textarea
      translate="no"
      rows="5"
      spellcheck="false"
      placeholder="Paste a record, or drop its file on this page"
      bind:value={text}></textarea>
  </label>
  <div class="wrap">
    <button class="button primary" onclick={() => open(text)}>Review it</button>
    <button class="button" onclick={() => chooser.click()}>Choose a file</button>
  </div>
  <input type="file" hidden bind:this={chooser} onchange={() => take(chooser.files?.[0])} />
</div>

<style>
  .notice {
    overflow-wrap: anywhere;
  }
</style>
