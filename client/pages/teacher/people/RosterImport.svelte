<!-- @component Takes a class list, pasted or from a file, and shows how it is read before importing it. -->
<script lang="ts">
  import { fail, type Result } from '../../../../shared/base/result.ts';
  import { proposeRoster, type RosterProposal } from '../../../../shared/classroom/roster-file.ts';
  import type { RosterEntry } from '../../../../shared/classroom/roster.ts';
  import {
    CODE_PAGES,
    likelyCodePage,
    type CodePage,
  } from '../../../../shared/formats/encoding.ts';
  import {
    MOST_FILE_BYTES,
    readDelimited,
    readSpreadsheet,
    type Sheet,
  } from '../../../../shared/formats/spreadsheet.ts';
  import type { TeacherContext } from '../context.ts';
  import RosterPreview from './RosterPreview.svelte';

  interface Props {
    teacher: TeacherContext;
    /** Gets the number of students imported. */
    onclose: (imported: number) => void;
  }

  const { teacher, onclose }: Props = $props();
  /** Typed text is read once the typing pauses, since a long list takes a while to show. */
  const PAUSE_MS = 200;
  const UNREADABLE = fail(
    'bad-file',
    'The file could not be read. Choose it again, or reload the page.',
  );
  const TOO_LARGE = fail(
    'too-large',
    `The file has more than ${MOST_FILE_BYTES / 1e6} MB. Copy the cells that you need, and paste them.`,
  );

  let pasted = $state('');
  let picker: HTMLInputElement;
  let file = $state.raw<File | null>(null);
  /** Null while the list is Unicode. */
  let codePage = $state<CodePage | null>(null);
  let proposals = $state.raw<Result<RosterProposal[]> | null>(null);
  let sheet = $state(0);
  let sending = false;
  let pause: ReturnType<typeof setTimeout> | undefined;

  function propose(sheets: Result<Sheet[]> | null): void {
    proposals = sheets?.ok ? proposeRoster(sheets.value) : sheets;
    sheet = 0;
  }

  function paste(text: string): void {
    [pasted, file, codePage, picker.value] = [text, null, null, ''];
    clearTimeout(pause);
    pause = setTimeout(() => propose(text.trim() ? readDelimited(text) : null), PAUSE_MS);
  }

  async function open(chosen: File | null | undefined, page?: CodePage): Promise<void> {
    if (!chosen) return;
    clearTimeout(pause);
    [file, codePage] = [chosen, page ?? null];
    if (chosen.size > MOST_FILE_BYTES) return propose(TOO_LARGE);
    try {
      const bytes = new Uint8Array(await chosen.arrayBuffer());
      const used = page ?? likelyCodePage(bytes, navigator.languages);
      const sheets = await readSpreadsheet(bytes, used);
      if (file !== chosen) return;
      codePage = used;
      propose(sheets);
    } catch {
      propose(UNREADABLE);
    }
  }

  function drop(event: DragEvent): void {
    const { files } = event.dataTransfer ?? {};
    if (!files?.length) return;
    event.preventDefault();
    picker.files = files;
    void open(files[0]);
  }

  async function send(entries: RosterEntry[]): Promise<void> {
    if (sending) return;
    sending = true;
    if (await teacher.act({ type: 'roster', entries })) onclose(entries.length);
    sending = false;
  }
</script>

<section class="card stack gap-4" aria-label="Import a roster">
  <div class="row spread">
    <h2>Import a roster</h2>
    <button class="button quiet" onclick={() => onclose(0)}>Cancel</button>
  </div>
  <div class="sources columns">
    <label class="field">
      <span>Paste names, or cells from a spreadsheet</span>
      <textarea
        rows="4"
        spellcheck="false"
        translate="no"
        placeholder="Ada Lovelace, 0012345, ada@example.edu"
        bind:value={() => pasted, paste}
        ondrop={drop}
        {@attach (textarea) => textarea.focus()}></textarea>
    </label>
    <label class="field">
      <span>Or choose a file</span>
      <!-- Forgetting the file lets it be chosen again once it has been mended. -->
      <input
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.xls"
        bind:this={picker}
        onclick={() => (picker.value = '')}
        onchange={() => open(picker.files?.[0])}
      />
      <small>
        CSV or Excel, such as the participants or grades from Moodle, Canvas or Blackboard. Only
        names, student numbers and emails leave this browser.
      </small>
    </label>
  </div>
  {#if proposals && !proposals.ok}
    <p class="notice bad" role="alert">{proposals.error.message}</p>
  {:else if proposals}
    {#if codePage}
      <label class="field notice warn">
        <span>
          This file does not name its alphabet. If names look wrong below, choose another.
        </span>
        <select bind:value={() => codePage ?? undefined, (page) => open(file, page)}>
          {#each Object.entries(CODE_PAGES) as [page, label] (page)}
            <option value={page}>{label}</option>
          {/each}
        </select>
      </label>
    {/if}
    {#if proposals.value.length > 1}
      <label class="field">
        <span>Sheet</span>
        <select bind:value={sheet}>
          {#each proposals.value as proposal, at (at)}
            <option value={at} translate="no">{proposal.sheet}</option>
          {/each}
        </select>
      </label>
    {/if}
    <RosterPreview proposal={proposals.value[sheet]} onimport={send} />
  {/if}
</section>

<style>
  .sources {
    --column: 20rem;
  }
  .field {
    grid-template-columns: minmax(0, 1fr);
  }
  textarea {
    white-space: pre;
  }
  select {
    justify-self: start;
  }
</style>
