<!-- @component The lesson's rounds. Each change goes to the server at once. -->
<script lang="ts">
  import type { Result } from '../../../shared/base/result.ts';
  import { MOST_ROUNDS, type Lesson, type Round } from '../../../shared/classroom/lesson.ts';
  import { READY_LESSON } from '../../../shared/classroom/ready-lessons.ts';
  import { saveText } from '../../lib/browser/transfer.ts';
  import ConfirmButton from './ConfirmButton.svelte';
  import RoundForm from './RoundForm.svelte';
  import RoundName from './RoundName.svelte';
  import RoundVerdict from './RoundVerdict.svelte';
  import type { TeacherContext } from './context.ts';
  import { checkLessonSize, lessonText, readLesson } from './lesson-file.ts';

  const { teacher, shown }: { teacher: TeacherContext; shown: boolean } = $props();
  const { lesson, run, phase } = $derived(teacher.view);
  const { rounds } = $derived(lesson);
  const savedTitle = $derived(lesson.title);
  let title = $derived(savedTitle);
  /** The round in the form. One past the last is a new round. */
  let edited = $state<number | null>(null);
  let refusal = $state<string | null>(null);
  let chooser: HTMLInputElement;

  async function adopt(next: Result<Lesson>, context = ''): Promise<void> {
    refusal = next.ok ? null : context + next.error.message;
    if (next.ok && (await teacher.act({ type: 'lesson', lesson: next.value }))) edited = null;
  }

  function splice(index: number, count: number, ...put: Round[]): Promise<void> {
    const changed = [...rounds.slice(0, index), ...put, ...rounds.slice(index + count)];
    return adopt(checkLessonSize({ ...lesson, rounds: changed }));
  }

  async function load(): Promise<void> {
    const file = chooser.files?.[0];
    if (!file) return;
    const bytes = await file.arrayBuffer().catch(() => null);
    chooser.value = '';
    if (bytes) await adopt(readLesson(new Uint8Array(bytes)), `${file.name} was not loaded. `);
    else refusal = `${file.name} could not be read.`;
  }
</script>

{#snippet form(index: number, round: Round)}
  <RoundForm {round} onsave={(made) => splice(index, 1, made)} oncancel={() => (edited = null)} />
{/snippet}

<div class="tools wrap">
  <label class="field">
    <span>Title</span>
    <input
      maxlength="120"
      bind:value={title}
      onchange={() => teacher.act({ type: 'lesson', lesson: { ...lesson, title } })}
    />
  </label>
  <button class="button" onclick={() => saveText('lesson.json', lessonText({ ...lesson, title }))}>
    Save to a file
  </button>
  <button class="button" onclick={() => chooser.click()}>Load a file</button>
  <input type="file" accept=".json,application/json" hidden bind:this={chooser} onchange={load} />
  <ConfirmButton
    label="Use the ready lesson"
    question="Replace these rounds?"
    onconfirm={() => adopt(checkLessonSize(READY_LESSON))}
  />
</div>
{#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}

<ol class="stack gap-2" aria-label="Rounds">
  {#each rounds as round, index (index)}
    {@const name = `round ${index + 1}`}
    <li class="card row wrap">
      {#if edited === index}
        {@render form(index, round)}
      {:else}
        <b class="number muted">{index + 1}</b>
        <div class="about">
          <RoundName {round} />
          {#if shown}<small><RoundVerdict settings={round} /></small>{/if}
        </div>
        <fieldset disabled={edited !== null}>
          <button
            class="button quiet"
            aria-label="Play {name} now"
            disabled={phase === 'playing' || phase === 'predicting'}
            onclick={() => teacher.act({ type: 'start', run, index })}
          >
            Play
          </button>
          <button class="button quiet" aria-label="Edit {name}" onclick={() => (edited = index)}>
            Edit
          </button>
          <button
            class="button quiet"
            aria-label="Move up {name}"
            disabled={index === 0}
            onclick={() => splice(index - 1, 2, round, rounds[index - 1])}
          >
            Move up
          </button>
          <button
            class="button quiet"
            aria-label="Remove {name}"
            disabled={rounds.length === 1}
            onclick={({ detail: clicks }) => clicks > 1 || splice(index, 1)}
          >
            Remove
          </button>
        </fieldset>
      {/if}
    </li>
  {/each}
  {#if edited === rounds.length}
    <li class="card row wrap">{@render form(rounds.length, rounds[rounds.length - 1])}</li>
  {/if}
</ol>
<button
  class="button"
  disabled={edited !== null || rounds.length >= MOST_ROUNDS}
  onclick={() => (edited = rounds.length)}
>
  Add a round
</button>

<style>
  .tools {
    align-items: end;
    margin-bottom: var(--space-4);
  }
  label {
    flex: 1 1 16rem;
  }
  ol {
    padding: 0;
  }
  li {
    gap: 0 var(--space-4);
    padding: var(--space-3) var(--space-4);
    box-shadow: none;
  }
  .number {
    font: 600 var(--text-xl) var(--font-display);
  }
  fieldset button {
    padding-inline: var(--space-2);
    font-size: var(--text-sm);
  }
  .about {
    flex: 1 1 14rem;
  }
</style>
