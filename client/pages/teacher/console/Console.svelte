<!-- @component The teacher's page: the next step, the class's settings, and tabs of details. -->
<script lang="ts">
  import { tick } from 'svelte';
  import RoundTitle from '../RoundTitle.svelte';
  import Choice from '../../../lib/ui/Choice.svelte';
  import Title from '../../../lib/ui/Title.svelte';
  import JoinedStudents from '../JoinedStudents.svelte';
  import RoundDebrief from './RoundDebrief.svelte';
  import JoinCode from '../JoinCode.svelte';
  import LessonEditor from './LessonEditor.svelte';
  import ConfirmButton from '../ConfirmButton.svelte';
  import DownloadButton from '../DownloadButton.svelte';
  import LessonChoice from '../LessonChoice.svelte';
  import OpeningScreen from '../OpeningScreen.svelte';
  import Results from './Results.svelte';
  import GradebookTab from '../gradebook/GradebookTab.svelte';
  import HomeworkTab from '../homework/HomeworkTab.svelte';
  import AccessTab from '../people/AccessTab.svelte';
  import Claims from '../people/Claims.svelte';
  import StudentsTab from '../people/StudentsTab.svelte';
  import StepButtons from '../StepButtons.svelte';
  import ClassSettings from './ClassSettings.svelte';
  import Wall from './Wall.svelte';
  import WatchedGame from '../WatchedGame.svelte';
  import type { TeacherContext } from '../context.ts';
  import { nextStep } from '../next-step.ts';
  import { consolePath } from '../own-classes.ts';
  import { votedGame } from '../wall.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const { title, phase, run, round, lesson, students } = $derived(teacher.view);
  const { status, advice } = $derived(nextStep(teacher.view));
  const voted = $derived(votedGame(teacher.view));

  // Each step of the lesson switches back to the "Now" tab.
  let tab = $derived.by(
    (): 'now' | 'access' | 'students' | 'lesson' | 'results' | 'homework' | 'gradebook' => {
      void [phase, run];
      return 'now';
    },
  );

  /** On a low screen a tab's content begins out of sight. */
  async function revealPanel({
    currentTarget: tabs,
  }: Event & { currentTarget: HTMLElement }): Promise<void> {
    await tick();
    if (tabs.getBoundingClientRect().top > 0.6 * innerHeight)
      tabs.scrollIntoView({ block: 'start' });
  }
</script>

<Title text={title || 'Class'} />
<Claims {teacher} />
<div class="console stack gap-4">
  <div class="top row wrap spread">
    <h1>{title || 'Class'}</h1>
    <a class="button" href="{consolePath(teacher.view.class)}/projector" target="projector">
      Open the projector
    </a>
  </div>

  <section class="card step stack gap-4" aria-label="Next step">
    <div>
      <p class="where muted">
        {#if round}
          Round {round.index + 1} of {Math.max(lesson.rounds.length, round.index + 1)}:
          <RoundTitle {round} />
        {:else}
          {run > 0 ? 'Between lessons' : 'Before the first round'}
        {/if}
      </p>
      <h2>{status}</h2>
      <p>{advice}</p>
      <div class="row wrap">
        <StepButtons {teacher} />
        {#if phase === 'debrief' && round && round.index + 1 >= lesson.rounds.length}
          <DownloadButton {teacher} label="Download the results" />
        {:else if phase === 'debrief'}
          <ConfirmButton
            label="Finish early"
            question="Leave out the other rounds?"
            onconfirm={() => teacher.act({ type: 'lobby', run })}
          />
        {/if}
      </div>
    </div>
    {#if phase === 'lobby'}
      <LessonChoice {lesson} onchoose={(lesson) => teacher.act({ type: 'lesson', lesson })} />
    {/if}
    <ClassSettings {teacher} />
  </section>
  <section class="card" aria-label="Joining"><JoinCode {teacher} shape="card" /></section>

  <div class="tabs" onchange={revealPanel}>
    <Choice
      legend="Show"
      options={{
        now: 'Now',
        students: `Students (${students.length})`,
        lesson: 'Lesson',
        results: 'Results',
        homework: 'Homework',
        gradebook: 'Gradebook',
        access: 'Access',
      }}
      bind:value={tab}
    />
  </div>
  <div class="panel">
    {#if tab === 'access'}
      <AccessTab {teacher} />
    {:else if tab === 'results'}
      <Results {teacher} />
    {:else if tab === 'gradebook'}
      <GradebookTab {teacher} />
    {:else if tab === 'now'}
      {#if !round}
        <JoinedStudents {students} room={600} />
      {:else if phase === 'predicting'}
        <OpeningScreen view={teacher.view} {round} />
      {:else if phase === 'debrief'}
        <RoundDebrief {teacher} {run} />
      {:else if voted}
        <WatchedGame {teacher} id={voted} />
      {:else}
        <Wall {teacher} {round} />
      {/if}
    {/if}
    <!-- It stays in the page, so that a round that is half edited is not lost. -->
    <div hidden={tab !== 'lesson'}><LessonEditor {teacher} shown={tab === 'lesson'} /></div>
    <StudentsTab {teacher} shown={tab === 'students'} />
    <HomeworkTab {teacher} shown={tab === 'homework'} />
  </div>
</div>

<style>
  @media (min-width: 50rem) {
    .console {
      grid-template-columns: minmax(0, 1fr) 20rem;
    }
  }
  .top,
  .tabs,
  .panel {
    grid-column: 1 / -1;
  }
  h1 {
    min-width: 0;
    font-size: var(--text-xl);
  }
  .step {
    align-content: space-between;
  }
  .step h2 {
    margin-bottom: var(--space-2);
    font-size: 1.875rem;
  }
  .step :global(.primary) {
    min-width: min(15rem, 100%);
    min-height: 3.25rem;
    font-size: var(--text-lg);
  }
  .where {
    margin-bottom: var(--space-1);
    font-weight: 600;
  }
  .tabs {
    scroll-margin-top: var(--space-3);
  }
  /* A tab that is still loading leaves room to scroll to. */
  .panel {
    min-height: 50vh;
  }
  .tabs :global(legend) {
    position: absolute;
    clip-path: inset(50%);
  }
</style>
