<script lang="ts">
  import type { StudentEntry } from '../../../../shared/classroom/views.ts';
  import { markText } from '../../../lib/classroom/wording.ts';
  import Choice from '../../../lib/ui/Choice.svelte';
  import ConfirmButton from '../ConfirmButton.svelte';
  import type { TeacherContext } from '../context.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const names = new Intl.Collator(undefined, { numeric: true });
  const ORDERS = {
    name: (a: StudentEntry, b: StudentEntry) => names.compare(a.name, b.name),
    mark: ({ score: a }: StudentEntry, { score: b }: StudentEntry) =>
      (b.mark ?? -1) - (a.mark ?? -1) || b.rightPredictions - a.rightPredictions,
  };

  let order = $state<keyof typeof ORDERS>('name');
  let edited = $state<{ student: string; name: string } | null>(null);
  const students = $derived([...teacher.view.students].sort(ORDERS[order]));

  async function rename(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (edited && (await teacher.act({ type: 'rename', ...edited }))) edited = null;
  }
</script>

<div class="top wrap">
  <p class="muted">
    A mark is the mean over the rounds that have ended. Best play earns 100% on either side. Where a
    win can be forced, winning earns at least 80%, and anything else at most 40%.
  </p>
  <Choice legend="Sort by" options={{ name: 'Name', mark: 'Mark' }} bind:value={order} />
</div>
<table>
  <thead>
    <tr>
      <th>Name</th><th>Mark</th><th>Predictions</th><th>
        <span class="visually-hidden">Actions</span>
      </th>
    </tr>
  </thead>
  <tbody>
    {#each students as { id, name, present, score } (id)}
      {@const open = edited?.student === id}
      <tr>
        <th scope="row">
          <bdi translate="no">{name}</bdi>
          {#if !present}<span class="badge bad">Away</span>{/if}
        </th>
        <td>
          {markText(score.mark)}
          {#if score.moves}<small class="muted">
              {score.kept} of {score.moves} best moves
            </small>{/if}
        </td>
        <td>
          {score.predictions ? `${score.rightPredictions} of ${score.predictions} right` : '–'}
        </td>
        <td class="edit wrap">
          <button
            class="button quiet"
            aria-label="Edit {name}"
            aria-expanded={open}
            onclick={() => (edited = open ? null : { student: id, name })}
          >
            Edit
          </button>
        </td>
      </tr>
      {#if edited && open}
        <tr>
          <td colspan="4">
            <div class="edit wrap">
              <form class="wrap" onsubmit={rename}>
                <input aria-label="New name" required maxlength="200" bind:value={edited.name} />
                <button class="button">Rename</button>
              </form>
              <ConfirmButton
                label="Remove"
                question="Remove? They may join again"
                onconfirm={() => teacher.act({ type: 'remove', student: id, ban: false })}
              />
              <ConfirmButton
                label="Ban"
                question="Ban this browser?"
                onconfirm={() => teacher.act({ type: 'remove', student: id, ban: true })}
              />
            </div>
          </td>
        </tr>
      {/if}
    {:else}
      <tr><td colspan="4" class="muted">Nobody has joined yet.</td></tr>
    {/each}
  </tbody>
</table>

<style>
  .top,
  .edit,
  form {
    align-items: end;
  }
  .top p {
    flex: 1 1 20rem;
    margin: 0 var(--space-6) 0 0;
  }
  table {
    width: 100%;
    margin-top: var(--space-3);
  }
  th,
  td {
    padding: var(--space-1);
  }
  .edit {
    text-align: end;
  }
  tbody th {
    overflow-wrap: anywhere;
  }
  small {
    white-space: nowrap;
  }
</style>
