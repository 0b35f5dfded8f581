<!-- @component Every student with their marks, to search and to edit. -->
<script lang="ts">
  import { counted } from '../../../../shared/base/words.ts';
  import { markText } from '../../../lib/classroom/wording.ts';
  import Choice from '../../../lib/ui/Choice.svelte';
  import type { TeacherContext } from '../context.ts';
  import Duplicates from './Duplicates.svelte';
  import StudentEditor from './StudentEditor.svelte';
  import { matchesSearch } from './matching.ts';
  import type { LiveGradebook } from '../live-gradebook.svelte.ts';

  const { teacher, details }: { teacher: TeacherContext; details: LiveGradebook } = $props();
  const names = new Intl.Collator(undefined, { numeric: true });

  let order = $state<'name' | 'mark'>('name');
  let query = $state('');
  let edited = $state<string | null>(null);
  const students = $derived(
    teacher.view.students
      .map((student) => {
        const { number = '', email = '' } = details.of(student.id) ?? {};
        return { ...student, number, email };
      })
      .sort((a, b) => names.compare(a.name, b.name)),
  );
  const found = $derived.by(() => {
    const matching = students.filter((student) => !query || matchesSearch(student, query));
    if (order === 'name') return matching;
    return matching.sort(
      ({ score: a }, { score: b }) =>
        (b.mark ?? -1) - (a.mark ?? -1) || b.rightPredictions - a.rightPredictions,
    );
  });
  const counts = $derived.by(() => {
    const present = students.filter((student) => student.present).length;
    const missing = students.filter(({ joined }) => !joined).length;
    const all = `${counted(students.length, 'student')}, ${present} present`;
    return missing > 0 ? `${all}, ${missing} not joined` : all;
  });
  const hasRoster = $derived(students.some(({ onRoster }) => onRoster));

  function closeEditor(): void {
    document.querySelector<HTMLElement>(`[data-edit="${edited}"]`)?.focus();
    edited = null;
  }
</script>

{#if students.length === 0}
  <p class="muted">Nobody has joined yet.</p>
{:else}
  <Duplicates {teacher} {students} />
  <div class="top wrap">
    <label class="field">
      <span>Search</span>
      <input type="search" placeholder="Name, number or email" bind:value={query} />
    </label>
    <Choice legend="Sort by" options={{ name: 'Name', mark: 'Mark' }} bind:value={order} />
  </div>
  <table>
    <caption>{query ? `${found.length} found of ${counts}` : counts}</caption>
    <thead>
      <tr>
        <th>Name</th>
        <th>Mark in live rounds</th>
        <th class="detail">Predictions</th>
        <th><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each found as student (student.id)}
        {@const { id, name, number, email, present, joined, onRoster, score } = student}
        <tr class:open={edited === id}>
          <th scope="row">
            <bdi translate="no">{name}</bdi>
            {#if !joined}<span class="badge">Not joined</span>
            {:else if !present}<span class="badge bad">Away</span>{/if}
            {#if hasRoster && !onRoster}<span class="badge warn">Not on the roster</span>{/if}
            {#if number || email}
              <small class="identifiers muted" translate="no">
                {[number, email].filter(Boolean).join(' · ')}
              </small>
            {/if}
          </th>
          <td>
            {markText(score.mark)}
            {#if score.moves}
              <small class="detail muted">{score.kept} of {score.moves} best moves</small>
            {/if}
          </td>
          <td class="detail">
            {score.predictions ? `${score.rightPredictions} of ${score.predictions} right` : '–'}
          </td>
          <td class="edit">
            <button
              class="button quiet"
              aria-label="Edit {name}"
              aria-expanded={edited === id}
              data-edit={id}
              onclick={() => (edited = edited === id ? null : id)}
            >
              Edit
            </button>
          </td>
        </tr>
        {#if edited === id}
          <tr>
            <td colspan="4">
              <StudentEditor {teacher} {details} {student} {students} onclose={closeEditor} />
            </td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
  <p class="muted small">
    A mark is the mean over the live rounds that have ended. Best play earns 100% on either side.
    Where a win can be forced, winning earns at least 80%, and anything else at most 40%.
  </p>
{/if}

<style>
  .top {
    align-items: end;
  }
  .top label {
    flex: 1 1 10rem;
    grid-template-columns: minmax(0, 24rem);
  }
  table {
    width: 100%;
  }
  th,
  td,
  caption {
    padding: var(--space-1);
  }
  .open > * {
    border-bottom: 0;
  }
  .edit {
    text-align: end;
  }
  tbody th {
    overflow-wrap: anywhere;
  }
  .identifiers {
    display: block;
    font-weight: 400;
  }
  .detail {
    white-space: nowrap;
  }
  @media (max-width: 36rem) {
    .detail {
      display: none;
    }
  }
</style>
