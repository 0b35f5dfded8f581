<!-- @component The gradebook's files, each with what to know before it is imported. -->
<script lang="ts">
  import { counted } from '../../../../shared/base/words.ts';
  import { moodleKey, unmatched } from '../../../../shared/classroom/gradebook-files.ts';
  import type { Gradebook, GradebookRow } from '../../../../shared/classroom/gradebook.ts';
  import DownloadButton from '../DownloadButton.svelte';
  import type { TeacherContext } from '../context.ts';

  const { teacher, book }: { teacher: TeacherContext; book: Gradebook } = $props();
  const MOODLE_KEYS = {
    email: { noun: 'email', from: 'Email address', to: 'useremail' },
    number: { noun: 'student number', from: 'ID number', to: 'useridnumber' },
  };
  const key = $derived(MOODLE_KEYS[moodleKey(book.rows)]);
</script>

{#snippet warning(students: readonly GradebookRow[], problem: string)}
  {#if students.length > 0}
    {@const names = students.map(({ name }) => name).join(', ')}
    <div class="notice warn small">
      <p class="flush">
        {counted(students.length, 'student has', 'students have')}
        {problem}. Under Students, import a roster that has it, or merge them into their entries.
      </p>
      <details open={students.length <= 10}>
        <summary>Who</summary>
        <span translate="no">{names}</span>
      </details>
    </div>
  {/if}
{/snippet}

{#if book.columns.some(({ open }) => open)}
  <p class="notice small">Some homework is still open. The files have its marks so far.</p>
{/if}
<div class="columns">
  <div class="stack gap-2">
    <DownloadButton {teacher} file="spreadsheet" label="Download for a spreadsheet" />
    <p class="small muted">Every student, with their number, email, marks and mean.</p>
  </div>
  <div class="stack gap-2" role="group" aria-label="Moodle">
    <DownloadButton {teacher} file="moodle" label="Download for Moodle" />
    <p class="small muted">
      In Grades, import it as a CSV file, and map “{key.from}” to “{key.to}”. Map each column of
      marks to its grade item, or to a new one the first time.
    </p>
    {@render warning(unmatched(book.rows, 'moodle'), `no ${key.noun}, so the file leaves them out`)}
  </div>
  <div class="stack gap-2" role="group" aria-label="Canvas">
    <DownloadButton {teacher} file="canvas" label="Download for Canvas" />
    <p class="small muted">
      In Grades, choose Import. Canvas takes the student number as the SIS user ID, and the email as
      the login.
    </p>
    {@render warning(
      unmatched(book.rows, 'canvas'),
      'no number or email, so Canvas can match them only by their exact name',
    )}
  </div>
</div>

<style>
  .columns {
    --column: 16rem;
    align-items: start;
  }
  summary {
    padding-block: var(--space-1);
  }
</style>
