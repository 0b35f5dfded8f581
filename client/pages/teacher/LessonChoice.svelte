<!-- @component Chooses a lesson: a ready one, or one from a file. -->
<script lang="ts">
  import { lessonSchema, type Lesson } from '../../../shared/classroom/lesson.ts';
  import { READY_LESSONS } from '../../../shared/classroom/ready-lessons.ts';
  import { saveText } from '../../lib/browser/transfer.ts';
  import { lessonText, readLesson } from './lesson-file.ts';

  interface Props {
    lesson: Lesson;
    onchoose: (lesson: Lesson) => unknown;
    /** Whether the lesson that was here before is kept elsewhere, so that a choice loses nothing. */
    keptElsewhere?: boolean;
  }

  const { lesson, onchoose, keptElsewhere = false }: Props = $props();
  const OWN = -1;

  /** Parsing puts the fields in one order, so that equal lessons have equal text. */
  const textOf = (each: Lesson): string => JSON.stringify(lessonSchema.safeParse(each).data);
  const chosen = $derived(
    READY_LESSONS.findIndex(
      (ready) => ready.title === lesson.title && textOf(ready) === textOf(lesson),
    ),
  );
  /** The teacher's own lesson, which stays on offer after a ready one has taken its place. */
  let replaced = $state.raw<Lesson | null>(null);
  const own = $derived(chosen === OWN ? lesson : replaced);
  let refusal = $state<string | null>(null);
  let chooser: HTMLInputElement;

  function choose(index: number): void {
    refusal = null;
    replaced = own;
    const next = index === OWN ? own : READY_LESSONS[index];
    if (next) onchoose(next);
  }

  async function load(): Promise<void> {
    const file = chooser.files?.[0];
    if (!file) return;
    const bytes = await file.arrayBuffer().catch(() => null);
    chooser.value = '';
    if (!bytes) return void (refusal = `${file.name} could not be read.`);
    const read = readLesson(new Uint8Array(bytes));
    refusal = read.ok ? null : `${file.name} was not loaded. ${read.error.message}`;
    if (read.ok) onchoose(read.value);
  }
</script>

<div class="choice wrap">
  <label class="field">
    <span>Lesson to use</span>
    <select bind:value={() => chosen, choose}>
      {#each READY_LESSONS as { title }, index (index)}<option value={index}>{title}</option>{/each}
      {#if own}<option value={OWN}>Your own: {own.title || 'untitled'}</option>{/if}
    </select>
  </label>
  <button type="button" class="button" onclick={() => chooser.click()}>Load a file</button>
  <input type="file" accept=".json,application/json" hidden bind:this={chooser} onchange={load} />
  {#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
  {#if own && chosen !== OWN && !keptElsewhere}
    <p class="notice row wrap spread" role="status">
      Your own lesson stays in the list only for now.
      <button type="button" class="button" onclick={() => saveText('lesson.json', lessonText(own))}>
        Save it to a file
      </button>
    </p>
  {/if}
</div>

<style>
  .choice {
    align-items: end;
  }
  label {
    grid-template-columns: minmax(0, 1fr);
    width: 18rem;
    max-width: 100%;
  }
  p {
    width: 100%;
  }
</style>
