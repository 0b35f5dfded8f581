<!-- @component The page projected to the class. It shows no verdict until the round is over. -->
<script lang="ts">
  import { modelLine } from '../../../shared/text/levels.ts';
  import RoundTitle from './RoundTitle.svelte';
  import { formatLine } from '../../lib/classroom/wording.ts';
  import TextWithName from '../../lib/ui/TextWithName.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import JoinedStudents from './JoinedStudents.svelte';
  import RoundDebrief from './RoundDebrief.svelte';
  import JoinCode from './JoinCode.svelte';
  import OpenPrediction from './OpenPrediction.svelte';
  import StepButton from './StepButton.svelte';
  import WatchedGame from './WatchedGame.svelte';
  import type { TeacherContext } from './context.ts';
  import { hasSlip, nextStep, presence, progress } from './next-step.ts';
  import { consolePath } from './own-classes.ts';
  import { votedGame } from './wall.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const { view } = $derived(teacher);
  const { round, phase } = $derived(view);
  const game = $derived(votedGame(view) ?? view.featured);

  const run = $derived(view.run);
  const slip = $derived(hasSlip(view));
  let replayed = $state<number | null>(null);
  const replaying = $derived(replayed === run);

  function toggleFullScreen(): void {
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
  }
</script>

<Title text="Projector" />
<div class="projector">
  <div class="edge row wrap spread">
    <h1>
      {#if round}Round {round.index + 1}: <RoundTitle {round} />{:else}{view.title || 'Class'}{/if}
    </h1>
    {#if view.paused}<strong class="notice warn">Paused</strong>{/if}
    {#if round}<JoinCode {teacher} shape="line" />{:else}<span>{presence(view)}</span>{/if}
  </div>

  <div>
    {#if !round}
      <JoinCode {teacher} shape="poster" />
      <div class="arrivals"><JoinedStudents students={view.students} /></div>
    {:else if phase === 'predicting'}
      <OpenPrediction {view} {round} />
    {:else if phase === 'debrief'}
      <div class:replaying>
        <RoundDebrief debriefs={view.debriefs} {run} only={replaying ? 'slip' : 'summary'} />
      </div>
    {:else if game}
      <WatchedGame {teacher} id={game} />
    {:else}
      <div class="progress">
        <h2>{progress(view)}</h2>
        <p><TextWithName text={formatLine(round)} name="“{round.opponent}”" /></p>
        <p class="muted">{modelLine(round.model, round.t)}</p>
      </div>
    {/if}
  </div>

  <div class="edge tools row wrap">
    <a class="button quiet" href={consolePath(view.class)}>Console</a>
    {#if document.fullscreenEnabled}
      <button class="button quiet" onclick={toggleFullScreen}>Full screen</button>
    {/if}
    {#if slip}
      <button class="button" onclick={() => (replayed = replaying ? null : run)}>
        {replaying ? 'Back to the summary' : 'Replay the losing move'}
      </button>
    {/if}
    <StepButton {teacher} step={nextStep(view)} />
  </div>
</div>

<style>
  .projector {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    align-items: center;
    gap: 0.75em;
    min-height: 100vh;
    padding-block: 0.9em 0.5em;
    font-size: max(1rem, min(1.6vw, 2.85vh));
  }
  .edge {
    gap: 0.25em 1em;
  }
  h1 {
    min-width: 0;
    font-size: 1.4em;
  }
  .notice {
    padding-block: 0.1em;
  }
  .arrivals {
    margin-top: 1em;
  }
  .progress {
    font-size: 1.3em;
    text-align: center;
  }
  h2 {
    font-size: 2.6em;
  }
  .replaying {
    font-size: max(1rem, 0.8em);
  }
  .tools {
    position: sticky;
    bottom: 0;
    justify-self: end;
    padding: var(--space-1);
    border-radius: var(--radius);
    background: var(--paper);
    justify-content: end;
    font-size: var(--text-md);
  }
</style>
