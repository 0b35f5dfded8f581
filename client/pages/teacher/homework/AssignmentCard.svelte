<!-- @component One assignment: its terms, its link, and how far the class has got. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { counted } from '../../../../shared/base/words.ts';
  import type { Gradebook } from '../../../../shared/classroom/gradebook.ts';
  import type { Assignment } from '../../../../shared/classroom/homework.ts';
  import { dueText } from '../../../lib/classroom/homework-wording.ts';
  import { homeworkPath } from '../../../lib/classroom/links.ts';
  import CopyField from '../../../lib/ui/CopyField.svelte';
  import ConfirmButton from '../ConfirmButton.svelte';
  import type { TeacherContext } from '../context.ts';
  import TermsForm from './TermsForm.svelte';

  interface Props {
    teacher: TeacherContext;
    assignment: Assignment;
    book: Gradebook | null;
    /** The site's address for the students' devices. */
    root: string;
  }

  const { teacher, assignment, book, root }: Props = $props();
  const { id, title, due, attempts } = $derived(assignment);
  let changing = $state(false);
  let card: HTMLElement;

  const column = $derived(book?.columns.find((each) => each.id === id));
  const open = $derived(column?.open ?? due > Date.now());
  const progress = $derived.by(() => {
    if (!book || !column) return '';
    const verb = !open ? 'began it' : column.begun === 1 ? 'has begun' : 'have begun';
    return `${column.begun} of ${counted(book.rows.length, 'student')} ${verb}.`;
  });

  async function change(on: boolean): Promise<void> {
    changing = on;
    await tick();
    card.querySelector<HTMLElement>(on ? 'input' : '.change')?.focus();
  }
</script>

<li class="card stack" aria-label={title} bind:this={card}>
  <div class="row wrap">
    <h2 {id} tabindex="-1" dir="auto">{title}</h2>
    <span class="badge" class:good={open}>{open ? 'Open' : 'Closed'}</span>
  </div>
  {#if changing}
    <TermsForm
      terms={assignment}
      usualTitle={title}
      label="Save"
      onsave={async (terms) => {
        if (await teacher.act({ type: 'change-assignment', assignment: id, ...terms }))
          await change(false);
      }}
      oncancel={() => change(false)}
    />
  {:else}
    <p>
      {open ? 'Due' : 'Was due'} <strong>{dueText(due)}</strong>, with {counted(
        attempts,
        'attempt',
      )}.
      {progress}
    </p>
    <div class="actions wrap">
      {#if open}
        <div class="link">
          <CopyField label="Link for students" text={root + homeworkPath(teacher.view.code, id)} />
        </div>
      {/if}
      <button class="button change" onclick={() => change(true)}>Change terms</button>
      <ConfirmButton
        label="Delete"
        question="Delete it with all its games and marks?"
        onconfirm={() => teacher.act({ type: 'delete-assignment', assignment: id })}
      />
    </div>
  {/if}
</li>

<style>
  h2 {
    min-width: 0;
    font-size: var(--text-lg);
  }
  .actions {
    align-items: end;
  }
  .link {
    flex: 1 1 20rem;
  }
</style>
