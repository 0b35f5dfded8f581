<!-- @component The marks, in a table that scrolls under its headings and beside its names. -->
<script lang="ts">
  import { counted } from '../../../../shared/base/words.ts';
  import type {
    Gradebook,
    GradebookColumn,
    GradebookRow,
  } from '../../../../shared/classroom/gradebook.ts';
  import { columnTitle } from '../../../../shared/classroom/gradebook-files.ts';
  import { meanMark } from '../../../../shared/classroom/round-mark.ts';
  import { markText } from '../../../lib/classroom/wording.ts';

  const { book, onopen }: { book: Gradebook; onopen: (student: string) => void } = $props();
  const names = new Intl.Collator(undefined, { numeric: true });
  const days = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short' });
  const times = new Intl.DateTimeFormat(undefined, {
    day: 'numeric',
    month: 'short',
    hour: 'numeric',
    minute: '2-digit',
  });
  const plain = (text: string): string =>
    text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

  let sought = $state('');
  /** "name", "mean" or a column's id. Marks are sorted lowest first, to show who needs help. */
  let order = $state('name');

  const rows = $derived.by(() => {
    const column = book.columns.findIndex(({ id }) => id === order);
    const markOf = ({ marks, mean }: GradebookRow): number =>
      (order === 'mean' ? mean : marks[column]) ?? -1;
    const text = plain(sought.trim());
    return book.rows
      .filter(({ name, number, email }) => plain(`${name}\n${number}\n${email}`).includes(text))
      .sort((a, b) => markOf(a) - markOf(b) || names.compare(a.name, b.name));
  });

  /** The names that several students have. */
  const shared = $derived(
    new Set(
      book.rows
        .map(({ name }) => name)
        .sort()
        .filter((name, index, all) => name === all[index + 1]),
    ),
  );

  function dateLine({ kind, date, open }: GradebookColumn): string {
    if (date === null) return 'Live';
    if (kind === 'lesson') return `Live ${times.format(date)}`;
    return `${open ? 'Open to' : 'Due'} ${days.format(date)}`;
  }
</script>

{#snippet heading(id: string, title: string, line = '')}
  <th scope="col" aria-sort={order === id ? 'ascending' : undefined}>
    <button {title} onclick={() => (order = id)}>
      <bdi class="title">{title}</bdi>
      {#if line}<small>{line}</small>{/if}
    </button>
  </th>
{/snippet}

<div class="top row wrap spread">
  <input
    type="search"
    aria-label="Find a student"
    placeholder="Find a student"
    bind:value={sought}
  />
  <p class="small muted">Choose a name to read or excuse their marks, or a heading to sort.</p>
</div>
<div class="frame outlined">
  <table aria-label="Marks">
    <thead>
      <tr>
        {@render heading('name', 'Name')}
        {@render heading('mean', 'Mean')}
        {#each book.columns as column (column.id)}
          {@render heading(column.id, columnTitle(column), dateLine(column))}
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { student, name, number, email, marks, mean, excused } (student)}
        <tr>
          <th scope="row">
            <button aria-haspopup="dialog" onclick={() => onopen(student)}>
              <bdi translate="no">{name}</bdi>
              {#if shared.has(name)}<small translate="no">{number || email}</small>{/if}
            </button>
          </th>
          <td class="mean">{markText(mean)}</td>
          {#each marks as mark, index (index)}<td>
              {excused.includes(book.columns[index].id) ? 'Excused' : markText(mark)}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row"><span role="status">Mean of {counted(rows.length, 'student')}</span></th>
        <td>{markText(meanMark(rows.map(({ mean }) => mean)))}</td>
        {#each book.columns as { id }, index (id)}
          <td>{markText(meanMark(rows.map(({ marks }) => marks[index])))}</td>
        {/each}
      </tr>
    </tfoot>
  </table>
</div>
<p class="small muted">
  A dash is left out of the means: the student was not yet in the class, or has yet to begin. A
  missed lesson is 0%, and so is homework that was not begun by its due date, unless you excuse it.
</p>

<style>
  .frame {
    max-width: 100%;
    max-height: calc(var(--screen) - 6rem);
    overflow: auto;
    justify-self: start;
    /* A focused button is scrolled clear of the headings, the names and the means. */
    scroll-padding: 5rem 0 3rem 9rem;
  }
  /* Collapsed borders would scroll away from the cells that stay. */
  table {
    border-collapse: separate;
    border-spacing: 0;
    font-size: var(--text-sm);
  }
  th,
  td {
    padding: 0 var(--space-3);
    background: var(--surface);
    text-align: end;
  }
  tbody tr:hover > * {
    background: var(--accent-soft);
  }
  thead,
  tfoot {
    position: sticky;
    z-index: 2;
  }
  thead {
    top: 0;
  }
  tfoot {
    bottom: 0;
  }
  thead th {
    vertical-align: bottom;
  }
  tfoot :is(th, td) {
    padding-block: var(--space-2);
    border: 0;
    background: var(--sunken);
  }
  th:first-child {
    position: sticky;
    left: 0;
    border-right: 1px solid var(--line);
    text-align: start;
  }
  button {
    min-width: 2.5rem;
    min-height: 2.25rem;
    padding: var(--space-1) 0;
    border: 0;
    outline-offset: -1px;
    background: none;
    text-align: inherit;
    cursor: pointer;
  }
  tbody button {
    width: max-content;
    max-width: min(16rem, 30vw);
    color: var(--accent);
    overflow-wrap: anywhere;
  }
  .title {
    display: -webkit-box;
    width: max-content;
    max-width: 7.5rem;
    margin-left: auto;
    overflow: hidden;
    line-height: 1.25;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  [aria-sort] .title {
    color: var(--ink);
  }
  [aria-sort] .title::after {
    content: '\a0↑';
  }
  small {
    font-size: var(--text-xs);
    font-weight: 400;
    white-space: nowrap;
  }
  .mean,
  tfoot {
    font-weight: 600;
  }
</style>
