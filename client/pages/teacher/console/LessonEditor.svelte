<!-- @component The lesson's rounds. Each change goes to the server at once. -->
<script lang="ts">
  import { ok, type Result } from '../../../../shared/base/result.ts';
  import { MOST_ROUNDS, type Lesson, type Round } from '../../../../shared/classroom/lesson.ts';
  import { saveText } from '../../../lib/browser/transfer.ts';
  import LessonChoice from '../LessonChoice.svelte';
  import RoundForm from './RoundForm.svelte';
  import RoundName from '../RoundName.svelte';
  import RoundVerdict from './RoundVerdict.svelte';
  import type { TeacherContext } from '../context.ts';
  import { checkLessonSize, lessonText } from '../lesson-file.ts';
  import { startAction } from '../next-step.ts';
  import { isRoundOpen } from '../slides.ts';

  const { teacher, shown }: { teacher: TeacherContext; shown: boolean } = $props();
  const { lesson, phase } = $derived(teacher.view);
  const { rounds } = $derived(lesson);
  const savedTitle = $derived(lesson.title);
  let title = $derived(savedTitle);
  /** The round in the form. One past the last is a new round. */
  let edited = $state<number | null>(null);
  let refusal = $state<string | null>(null);

  async function adopt(next: Result<Lesson>): Promise<void> {
    refusal = next.ok ? null : next.error.message;
    if (next.ok && (await teacher.act({ type: 'lesson', lesson: next.value }))) edited = null;
  }

  function splice(index: number, count: number, ...put: Round[]): Promise<void> {
    const changed = [...rounds.slice(0, index), ...put, ...rounds.slice(index + count)];
    return adopt(checkLessonSize({ ...lesson, rounds: changed }));
  }
</script>

{#snippet form(index: number, round: Round)}
  <RoundForm {round} onsave={(made) => splice(index, 1, made)} oncancel={() => (edited = null)} />
{/snippet}

<div class="tools wrap">
  <!-- In the lobby this choice is beside the button that starts the lesson. -->
  {#if phase !== 'lobby'}<LessonChoice {lesson} onchoose={(chosen) => adopt(ok(chosen))} />{/if}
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
          {#if round.intro}<p class="small flush">{round.intro}</p>{/if}
          {#if round.question}<p class="small flush"><i>{round.question}</i></p>{/if}
          {#if shown}<small><RoundVerdict settings={round} /></small>{/if}
        </div>
        <fieldset disabled={edited !== null}>
          <button
            class="button quiet"
            aria-label="Play {name} now"
            disabled={isRoundOpen(teacher.view)}
            onclick={() => teacher.act(startAction(teacher.view, index))}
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
