<!-- @component Shows and changes the date before which the class is not deleted. -->
<script lang="ts">
  import type { TeacherContext } from '../context.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const { keepUntil } = $derived(teacher.view);
  const id = $props.id();
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'long' });

  /** The local date, as a date field writes it. */
  function dayOf(time: number): string {
    return new Date(time - 60_000 * new Date(time).getTimezoneOffset()).toISOString().slice(0, 10);
  }

  let day = $derived(keepUntil ? dayOf(keepUntil) : '');

  function save(event: SubmitEvent): void {
    event.preventDefault();
    void teacher.act({ type: 'set', keepUntil: new Date(`${day}T23:59:59`).getTime() });
  }
</script>

<form class="card stack" onsubmit={save}>
  <h2>How long the class is kept</h2>
  <p role="status">
    {#if keepUntil && keepUntil > Date.now()}
      It is kept until at least <b>{dates.format(keepUntil)}</b>. After that, it is deleted with all
      its marks once it has been idle for 30 days.
    {:else}
      It is deleted with all its marks once it has been idle for 30 days. Choose a date to keep it
      longer.
    {/if}
  </p>
  <div class="field">
    <label for={id}>Keep until</label>
    <div class="wrap">
      <input {id} type="date" required min={dayOf(Date.now())} max="9999-12-31" bind:value={day} />
      <button class="button">Save the date</button>
    </div>
  </div>
</form>

<style>
  form {
    grid-column: 1 / -1;
  }
</style>
