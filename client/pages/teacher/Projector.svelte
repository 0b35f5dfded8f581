<!--
  @component The page projected to the class. It shows what the console has chosen, and no verdict
  until the round is over. With the view-only token it has no control over the class.
-->
<script lang="ts">
  import Prose from '../../lib/board/Prose.svelte';
  import { formatLine } from '../../lib/classroom/wording.ts';
  import TextWithName from '../../lib/ui/TextWithName.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import { attendedGames, presence, progress, unfinishedCount } from './attendance.ts';
  import type { TeacherContext } from './context.ts';
  import DebriefSlide from './DebriefSlide.svelte';
  import JoinCode from './JoinCode.svelte';
  import JoinedStudents from './JoinedStudents.svelte';
  import OpeningScreen from './OpeningScreen.svelte';
  import { consolePath } from './own-classes.ts';
  import { BOUNCE_MS, PressGuard } from './press-guard.svelte.ts';
  import RoundTitle from './RoundTitle.svelte';
  import { debriefOf, shownSlide, slideBeside } from './slides.ts';
  import StepButtons from './StepButtons.svelte';
  import { votedGame } from './wall.ts';
  import WatchedGame from './WatchedGame.svelte';

  const { teacher }: { teacher: TeacherContext } = $props();
  const { view } = $derived(teacher);
  const { round, phase } = $derived(view);
  const inControl = $derived(view.lecternToken !== null);
  const game = $derived(votedGame(view) ?? view.featured);
  const slide = $derived(shownSlide(view));
  const earlier = $derived(
    slide && (!round || slide.run !== view.run) ? debriefOf(view, slide.run) : undefined,
  );

  /** The keys that clickers send. */
  const KEYS: Partial<Record<string, 'forward' | 'back' | 'blank'>> = {
    PageDown: 'forward',
    ArrowRight: 'forward',
    ArrowDown: 'forward',
    PageUp: 'back',
    ArrowLeft: 'back',
    ArrowUp: 'back',
    b: 'blank',
    B: 'blank',
    '.': 'blank',
  };
  const guard = new PressGuard();
  let steps = $state<StepButtons>();
  let blank = $state(false);

  /** Going back only turns slides, so it never undoes a round. */
  function back(): void {
    steps?.cancel();
    const previous = slideBeside(view, -1);
    if (previous && inControl) void teacher.act({ type: 'set', slide: previous });
  }

  function onkeydown(event: KeyboardEvent): void {
    const command = KEYS[event.key];
    if (!command || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.repeat || !guard.accepts(BOUNCE_MS)) return;
    if (blank || command === 'blank') blank = !blank;
    else if (command === 'back') back();
    else steps?.forward();
  }

  function toggleFullScreen(): void {
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
  }
</script>

<svelte:window {onkeydown} />
<Title text="Projector" />
{#if blank}
  <button class="blank" aria-label="Show the projector again" onclick={() => (blank = false)}
  ></button>
{/if}
<div class="projector" class:hidden={blank}>
  <div class="edge row spread">
    <h1>
      {#if earlier}Earlier: <RoundTitle round={earlier.round} />
      {:else if round}Round {round.index + 1}: <RoundTitle {round} />
      {:else}{view.title || 'Class'}{/if}
    </h1>
    {#if round || slide}<JoinCode {teacher} shape="line" />
    {:else}<span class="count">{presence(view)}</span>{/if}
  </div>

  <div>
    {#if slide}
      <DebriefSlide {view} {slide} />
    {:else if !round}
      <JoinCode {teacher} shape="poster" />
      {#if !view.hideNames}
        <div class="arrivals"><JoinedStudents students={view.students} room={150} /></div>
      {/if}
    {:else if phase === 'predicting'}
      <OpeningScreen {view} {round} />
    {:else if game}
      <WatchedGame {teacher} id={game} projected />
    {:else}
      {@const games = attendedGames(view)}
      <div class="progress stack">
        <h2>{progress(games)}</h2>
        <div
          class="bar"
          style:--share={1 - unfinishedCount(games) / (games.length || Infinity)}
          hidden={games.length === 0}
        ></div>
        {#if round.intro}<p class="intro"><Prose text={round.intro} /></p>{/if}
        <p class="muted"><TextWithName text={formatLine(round)} name="“{round.opponent}”" /></p>
      </div>
    {/if}
  </div>

  <div class="tools row wrap">
    {#if inControl}<a class="button quiet" href={consolePath(view.class)}>Console</a>{/if}
    {#if document.fullscreenEnabled}
      <button class="button quiet" onclick={toggleFullScreen}>Full screen</button>
    {/if}
    {#if view.paused}<strong class="notice warn" role="status">Paused</strong>{/if}
    {#if inControl}
      <div class="steps row wrap">
        <StepButtons {teacher} bind:this={steps} />
        {#if slideBeside(view, -1)}<button class="button" onclick={back}>Back</button>{/if}
      </div>
    {/if}
  </div>
</div>

<style>
  .projector {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    align-items: center;
    gap: 0.4em;
    min-height: 100vh;
    padding-block: 0.5em 0.35em;
  }
  .hidden {
    visibility: hidden;
  }
  .blank {
    position: fixed;
    z-index: 5;
    inset: 0;
    width: 100%;
    border: 0;
    background: #000;
    cursor: none;
  }
  .edge {
    gap: 0.25em 1em;
  }
  @media (max-width: 50rem) {
    .edge {
      flex-wrap: wrap;
    }
  }
  h1 {
    min-width: 0;
    font-size: 1.125em;
  }
  .count {
    flex: none;
  }
  .arrivals {
    margin-top: 0.75em;
    font-size: var(--least-text);
  }
  .progress {
    gap: 1em;
    max-width: 40em;
    margin-inline: auto;
    text-align: center;
  }
  h2 {
    font-size: 2.6em;
  }
  .bar {
    height: 0.75em;
    border-radius: 0.375em;
    background: linear-gradient(var(--accent) 0 0) 0 / calc(100% * var(--share)) no-repeat
      var(--line);
  }
  .intro {
    font: 1.25em / 1.3 var(--font-display);
  }
  .tools {
    font-size: var(--least-text);
  }
  .notice {
    padding: 0.1em 1.5em;
    background: var(--warn);
    color: var(--paper);
    font-size: 1.2em;
  }
  /* The main button keeps its corner while the others come and go. */
  .steps {
    flex-direction: row-reverse;
    margin-left: auto;
  }
</style>
