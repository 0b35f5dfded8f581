<!-- @component The console's gradebook: every student's marks over the term, and its files. -->
<script lang="ts">
  import type { TeacherContext } from '../context.ts';
  import Downloads from './Downloads.svelte';
  import MarkTable from './MarkTable.svelte';
  import StudentMarks from './StudentMarks.svelte';
  import { LiveGradebook } from '../live-gradebook.svelte.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const live = new LiveGradebook(() => teacher);
  const { book, problem } = $derived(live);
  let student = $state<string | null>(null);
  const row = $derived(book?.rows.find((each) => each.student === student));
</script>

<div class="stack gap-4">
  {#if problem}
    <p class="notice warn" role="alert">The gradebook is not up to date. {problem.message}</p>
  {/if}
  {#if !book}
    {#if !problem}<p class="muted" role="status">Opening the gradebook…</p>{/if}
  {:else if book.columns.length === 0 || book.rows.length === 0}
    <p class="muted">
      The gradebook has a row for each student, and a column for each live lesson and each homework.
      There is nothing in it yet.
    </p>
  {:else}
    <details class="files outlined">
      <summary>Download for a spreadsheet, Moodle or Canvas</summary>
      <div class="stack"><Downloads {teacher} {book} /></div>
    </details>
    <MarkTable {book} onopen={(id) => (student = id)} />
    {#if row}
      <StudentMarks
        {teacher}
        columns={book.columns}
        {row}
        onchange={() => live.refresh()}
        onclose={() => (student = null)}
      />
    {/if}
  {/if}
</div>

<style>
  .files {
    padding-inline: var(--space-3);
    background: var(--surface);
  }
  .files > div {
    padding-block: var(--space-1) var(--space-3);
  }
</style>
