<!-- @component Shows what each column and row of a class list becomes, and lets the teacher change it. -->
<script lang="ts">
  import { counted, listed } from '../../../../shared/base/words.ts';
  import type { Role } from '../../../../shared/classroom/roster-columns.ts';
  import { readRoster, type RosterProposal } from '../../../../shared/classroom/roster-file.ts';
  import { MOST_STUDENTS, type RosterEntry } from '../../../../shared/classroom/roster.ts';

  interface Props {
    proposal: RosterProposal;
    onimport: (entries: RosterEntry[]) => void;
  }

  const { proposal, onimport }: Props = $props();
  const ROLES: Readonly<Record<Role, string>> = {
    unused: 'Not imported',
    name: 'Name',
    reversed: 'Name, as “Last, First”',
    first: 'First name',
    last: 'Last name',
    number: 'Student number',
    email: 'Email',
  };
  /** A gradebook has a column for every exercise. Past this many, the unused ones are folded away. */
  const FEW_COLUMNS = 6;

  let roles = $derived(proposal.roles);
  let rows = $derived(proposal.rows);
  let unfolded = $state(false);
  const read = $derived(readRoster({ roles, rows }));
  const students = $derived(read.filter(({ leftOut }) => !leftOut));
  const skipped = $derived(read.filter(({ leftOut }) => leftOut));
  const faulty = $derived(students.filter(({ fault }) => fault));
  const doubtful = $derived(students.filter(({ doubt }) => doubt));
  const named = $derived(students.some(({ entry }) => entry.name));
  const columns = $derived(
    [...roles.keys()].filter(
      (at) =>
        unfolded || at < FEW_COLUMNS || roles[at] !== 'unused' || proposal.roles[at] !== 'unused',
    ),
  );
  const obstacle = $derived.by(() => {
    if (students.length === 0) return 'No row is ticked as a student.';
    if (!named) return 'Choose the column that holds the names.';
    if (students.length > MOST_STUDENTS) return `A class holds at most ${MOST_STUDENTS} students.`;
    if (faulty.length === 0) return null;
    return `${rowsText(faulty)} cannot be imported. ${firstOf(faulty)}${faulty[0].fault}`;
  });

  function rowsText(some: readonly { row: number }[]): string {
    return `${some.length > 1 ? 'Rows' : 'Row'} ${listed(some.map(({ row }) => row))}`;
  }

  function firstOf(some: readonly { row: number }[]): string {
    return some.length > 1 ? `Row ${some[0].row}: ` : '';
  }

  /** A name may come from several columns, but a number or an email comes from one. */
  function assign(column: number, role: Role): void {
    const single = role === 'number' || role === 'email';
    roles = roles.map((old, at) =>
      at === column ? role : single && old === role ? 'unused' : old,
    );
  }

  function include(some: readonly { row: number }[], included: boolean): void {
    const leftOut = included ? null : 'Left out';
    rows = rows.map((each) =>
      some.some(({ row }) => row === each.row) ? { ...each, leftOut } : each,
    );
  }
</script>

<h3 class="flush">Check what each column holds</h3>
<div class="roles">
  {#each columns as at (at)}
    {@const sample = students.find(({ cells }) => cells[at])?.cells[at]}
    <label class="field" class:unused={roles[at] === 'unused'}>
      <span translate={proposal.headings[at] ? 'no' : 'yes'}>
        {proposal.headings[at] || `Column ${at + 1}`}
      </span>
      <select bind:value={() => roles[at], (role) => assign(at, role)}>
        {#each Object.entries(ROLES) as [role, label] (role)}<option value={role}>
            {label}
          </option>{/each}
      </select>
      <small translate="no">{sample ?? '–'}</small>
    </label>
  {/each}
  {#if columns.length < roles.length}
    <button class="button quiet" onclick={() => (unfolded = true)}>
      {counted(roles.length - columns.length, 'more column')}
    </button>
  {/if}
</div>

<div class="rows outlined">
  <table aria-label="Preview">
    <thead><tr><th>Row</th><th>Name</th><th>Student number</th><th>Email</th></tr></thead>
    <tbody>
      {#each read as each (each.row)}
        {@const { row, cells, entry, leftOut, fault, doubt } = each}
        <tr class:muted={leftOut}>
          <td>
            <label class="row">
              <input
                type="checkbox"
                aria-label="Import row {row}"
                bind:checked={() => !leftOut, (included) => include([each], included)}
              />
              {row}
            </label>
          </td>
          {#if leftOut}
            <td colspan="3" class="skipped">
              <span class="badge">{leftOut}</span>
              <bdi translate="no">{cells.filter(Boolean).slice(0, 4).join(' · ')}</bdi>
            </td>
          {:else}
            <td>
              <bdi translate="no">{entry.name}</bdi>
              {#if named && (fault ?? doubt)}<small class:fault>{fault ?? doubt}</small>{/if}
            </td>
            <td translate="no">{entry.number}</td>
            <td translate="no">{entry.email}</td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

{#if skipped.length > 0}
  <p class="muted small">
    Not imported: {rowsText(skipped).toLowerCase()}. Tick any that is a student.
  </p>
{/if}
{#if doubtful.length > 0}
  <p class="notice warn">
    {rowsText(doubtful)} may need a look. {firstOf(doubtful)}{doubtful[0].doubt}
  </p>
{/if}
{#if obstacle}<p class="notice bad" role="alert">{obstacle}</p>{/if}
<div class="row wrap">
  <button
    class="button primary"
    disabled={obstacle !== null}
    onclick={() => onimport(students.map(({ entry }) => entry))}
  >
    Import {counted(students.length, 'student')}
  </button>
  {#if named && faulty.length > 0}
    <button class="button" onclick={() => include(faulty, false)}>
      Leave out {counted(faulty.length, 'row')}
    </button>
  {/if}
  <p class="muted small">A student who is here already is updated, and nobody is removed.</p>
</div>

<style>
  .roles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13rem), 1fr));
    align-items: center;
    gap: var(--space-3);
  }
  .field {
    grid-template-columns: minmax(0, 1fr);
  }
  .field > :is(span, small) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .field:not(.unused) select {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .rows {
    max-height: 17rem;
    overflow: auto;
  }
  table {
    width: 100%;
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--surface);
  }
  td small {
    display: block;
    min-width: 13rem;
    color: var(--warn);
    font-size: inherit;
    white-space: normal;
  }
  td .fault {
    color: var(--bad);
  }
  .skipped {
    max-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
