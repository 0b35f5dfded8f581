<!-- @component An assignment's title, due date and attempts. What is typed stays until it is saved. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { MOST_ATTEMPTS, type Assignment } from '../../../../shared/classroom/homework.ts';
  import { fieldTime } from './terms.ts';

  type Terms = Omit<Assignment, 'id'>;

  interface Props {
    terms: Terms;
    /** The title to use if the field is left empty. */
    usualTitle: string;
    /** The label of the button that saves. */
    label: string;
    /** Goes above the fields. */
    children?: Snippet;
    onsave: (terms: Terms) => Promise<unknown>;
    oncancel?: () => void;
  }

  const { terms, usualTitle, label, children, onsave, oncancel }: Props = $props();
  const id = $props.id();
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone.replace(/_/g, ' ');
  const start = untrack(() => terms);
  let title = $state(start.title);
  let typedDue = $state(fieldTime(start.due));
  let attempts = $state(start.attempts);
  let saving = $state(false);
  const due = $derived(typedDue === fieldTime(start.due) ? start.due : Date.parse(typedDue));

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (saving) return;
    saving = true;
    await onsave({ title: title.trim() || usualTitle, due, attempts });
    saving = false;
  }
</script>

<form class="stack gap-4" {onsubmit}>
  {@render children?.()}
  <div class="wrap gap-4">
    <label class="field title">
      <span>Title of the homework</span>
      <input maxlength="120" dir="auto" placeholder={usualTitle} bind:value={title} />
    </label>
    <div class="field">
      <label for="{id}-due">Due</label>
      <input
        id="{id}-due"
        type="datetime-local"
        required
        min="2000-01-01T00:00"
        max="2999-12-31T23:59"
        aria-describedby="{id}-zone"
        bind:value={typedDue}
      />
      <small id="{id}-zone">Time zone: <span translate="no">{zone}</span></small>
    </div>
    <div class="field">
      <label for="{id}-attempts">Attempts</label>
      <input
        id="{id}-attempts"
        type="number"
        required
        min="1"
        max={MOST_ATTEMPTS}
        aria-describedby="{id}-best"
        bind:value={attempts}
      />
      <small id="{id}-best">The best counts.</small>
    </div>
  </div>
  {#if due !== start.due && due <= Date.now()}
    <p class="notice warn" role="status">That time has passed, so nobody could play.</p>
  {/if}
  {#if start.title && title.trim() !== start.title}
    <p class="notice" role="status">
      The title is the heading in the gradebook’s files. If you have imported one into Canvas,
      choose the old assignment for this heading at the next import.
    </p>
  {/if}
  <div class="wrap">
    <button class="button primary" aria-disabled={saving}>{label}</button>
    {#if oncancel}<button type="button" class="button" onclick={oncancel}>Cancel</button>{/if}
  </div>
</form>

<style>
  .field {
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
  }
  .title {
    flex: 1 1 14rem;
  }
</style>
