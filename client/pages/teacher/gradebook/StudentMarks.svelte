<!-- @component One student's marks in a dialog. A homework's attempts are fetched when it is opened. -->
<script lang="ts">
  import type { Result } from '../../../../shared/base/result.ts';
  import type { GradebookColumn, GradebookRow } from '../../../../shared/classroom/gradebook.ts';
  import type { HomeworkView } from '../../../../shared/classroom/homework.ts';
  import { columnTitle } from '../../../../shared/classroom/gradebook-files.ts';
  import Attempts from '../../../lib/classroom/Attempts.svelte';
  import { markText } from '../../../lib/classroom/wording.ts';
  import { api } from '../../../lib/connection/api.ts';
  import type { TeacherContext } from '../context.ts';

  interface Props {
    teacher: TeacherContext;
    columns: readonly GradebookColumn[];
    row: GradebookRow;
    onchange: () => unknown;
    onclose: () => void;
  }

  const { teacher, columns, row, onchange, onclose }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;
  let work = $state.raw<Partial<Record<string, Result<HomeworkView>>>>({});

  async function fetchWork(assignment: string): Promise<void> {
    const path = `classes/${teacher.view.class}/homework/${assignment}?student=${row.student}`;
    const answer = await api<HomeworkView>(path, undefined, teacher.token);
    work = { ...work, [assignment]: answer };
  }

  async function excuse(column: string, excused: boolean): Promise<void> {
    if (await teacher.act({ type: 'excuse', student: row.student, column, excused })) onchange();
  }

  $effect(() => dialog.showModal());
</script>

{#snippet line(column: GradebookColumn, mark: string)}
  <b class="mark">{mark}</b>
  <bdi>{columnTitle(column)}</bdi>
{/snippet}

<dialog class="card" aria-labelledby={id} bind:this={dialog} {onclose}>
  <div class="top row spread">
    <div>
      <h2 {id} class="flush"><bdi translate="no">{row.name}</bdi></h2>
      <p class="small muted flush" translate="no">
        {[row.number, row.email].filter(Boolean).join(', ')}
      </p>
    </div>
    <button class="button" onclick={() => dialog.close()}>Close</button>
  </div>
  {#each columns as column, index (column.id)}
    {@const answer = work[column.id]}
    {@const excused = row.excused.includes(column.id)}
    {@const mark = excused ? 'Excused' : markText(row.marks[index])}
    <div class="column">
      {#if column.kind === 'lesson'}
        <p class="lesson flush">{@render line(column, mark)} <span class="badge">Live</span></p>
      {:else}
        <details ontoggle={({ currentTarget }) => currentTarget.open && fetchWork(column.id)}>
          <summary>{@render line(column, mark)}</summary>
          <div class="work stack gap-4">
            {#if !answer}<p class="muted" role="status">Fetching the attempts…</p>
            {:else if !answer.ok}<p class="notice bad" role="alert">{answer.error.message}</p>
            {:else if answer.value.attempts.length === 0}<p class="muted">No attempt.</p>
            {:else}<Attempts view={answer.value} />{/if}
          </div>
        </details>
      {/if}
      <button
        class="button quiet small"
        aria-label="{excused ? 'Count' : 'Excuse'} {columnTitle(column)}"
        onclick={() => excuse(column.id, !excused)}
      >
        {excused ? 'Count' : 'Excuse'}
      </button>
    </div>
  {/each}
  <p class="small muted note">
    The reasons are as the student reads them. Those for live rounds are in the file under Results.
  </p>
</dialog>

<style>
  dialog {
    width: 38rem;
    color: inherit;
  }
  dialog::backdrop {
    background: #0008;
  }
  .top {
    margin-bottom: var(--space-3);
    overflow-wrap: anywhere;
  }
  .top button {
    flex: none;
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 5.5rem;
    align-items: baseline;
    column-gap: var(--space-2);
    border-top: 1px solid var(--line);
  }
  .lesson {
    padding-block: var(--space-2);
    font-weight: 600;
  }
  .mark {
    float: right;
    margin-left: var(--space-3);
  }
  .work {
    padding: 0 0 var(--space-4) var(--space-4);
  }
  .note {
    margin-top: var(--space-3);
  }
</style>
