<!-- @component What the game is, and each way to play it in one tap. -->
<script lang="ts">
  import { HUMAN } from '../../../shared/protocol/events.ts';
  import { HAS_SERVER } from '../../lib/browser/site.ts';
  import { GameStarter } from '../../lib/connection/game-starter.svelte.ts';
  import { listedGames } from '../../lib/my-games/game-list.ts';
  import MyGames from '../../lib/my-games/MyGames.svelte';
  import { STEPS } from '../../lib/path/path.ts';
  import { doneSteps, nextStep } from '../../lib/path/progress.ts';
  import { stepPath } from '../../lib/path/step.ts';
  import DailyCard from '../../lib/puzzles/DailyCard.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import Example from './Example.svelte';
  import OpenGames from './OpenGames.svelte';
  import { QUICK_GAME, quickBot } from './quick-game.ts';

  const step = nextStep();
  const done = STEPS.filter(({ id }) => doneSteps().includes(id)).length;
  const returning = done > 0 || listedGames().length > 0;

  const OPPONENTS = [
    { adversary: quickBot(listedGames()), title: 'Play a bot', line: 'Harder as you win.' },
    {
      adversary: HUMAN,
      title: 'Play a friend',
      line: HAS_SERVER ? 'Send them a link.' : 'On this device.',
    },
  ];
  const starter = new GameStarter();
</script>

<Title text="Play" />

<div class="welcome" class:returning>
  <div class="pitch stack gap-2">
    <h1>Can you serve every request?</h1>
    <p class="muted">
      A game about storing files so that a popular one never jams: some servers hold sums of files,
      in place of copies.
    </p>
  </div>
  <div class="example"><Example /></div>
  <div class="start stack gap-2">
    <a class="button primary" href={step ? stepPath(step) : 'learn'}>
      {#if !step}See the whole path
      {:else if done === 0}Play a first game
      {:else}Continue: {step.title}{/if}
    </a>
    {#if done > 0}
      <label class="row muted small">
        <progress max={STEPS.length} value={done}></progress>
        {done} of {STEPS.length} steps
      </label>
    {/if}
  </div>

  <div class="ways">
    {#each OPPONENTS as { adversary, title, line } (title)}
      <button
        class="card"
        aria-disabled={starter.starting}
        onclick={() => starter.start({ ...QUICK_GAME, adversary, player: HUMAN }, 'player')}
      >
        <b>{title}</b>
        <span class="muted small">{line}</span>
      </button>
    {/each}
    {#if starter.problem}<p class="notice bad flush" role="alert">{starter.problem}</p>{/if}
    <div class="daily"><DailyCard /></div>
    <a class="custom button quiet" href="./?custom">Custom game</a>
  </div>

  <div class="lists columns">
    <MyGames most={3} />
    {#if HAS_SERVER}<OpenGames />{/if}
  </div>
</div>

<style>
  .welcome {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    margin-top: calc(-1 * var(--space-3));
  }

  h1 {
    font-size: clamp(1.375rem, 6.2vw, 2.75rem);
  }

  .pitch p {
    line-height: 1.35;
  }

  .start .button {
    min-height: 3.25rem;
    padding-inline: var(--space-3);
    font-size: var(--text-lg);
    text-align: center;
  }

  progress {
    flex: 1;
    width: 0;
    accent-color: var(--accent);
  }

  .ways {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .ways > * {
    display: grid;
    flex: 1 1 100%;
    min-width: 0;
  }

  .ways > button {
    flex-basis: 8rem;
    align-content: flex-start;
    gap: var(--space-1);
    padding: var(--space-3) 0 var(--space-3) var(--space-4);
    text-align: start;
    cursor: pointer;
  }

  button:hover {
    border-color: var(--accent);
  }

  button[aria-disabled='true'] {
    opacity: 0.6;
  }

  b {
    color: var(--accent);
    font: 600 var(--text-lg) / 1.2 var(--font-display);
  }

  .lists {
    --column: 20rem;
    align-items: start;
    column-gap: var(--space-7);
  }

  /* On a phone, someone who has been here before has an unfinished game in view instead. */
  @media not all and (min-width: 52rem) {
    .returning .example :global(figure + figure) {
      display: none;
    }

    .returning .start .button {
      font-size: var(--text-md);
    }

    .lists {
      margin-top: calc(-1 * var(--space-4));
    }
  }

  @media (min-width: 52rem) {
    .welcome {
      grid-template-columns: minmax(0, 1fr) 21rem;
      gap: var(--space-5) var(--space-7);
      margin-top: var(--space-4);
    }

    .pitch p {
      max-width: 36rem;
      font-size: var(--text-lg);
    }

    .example {
      grid-area: 1 / 2 / span 2;
    }

    .start {
      align-content: flex-start;
      max-width: 26rem;
    }

    .ways,
    .lists {
      grid-column: 1 / -1;
    }

    .ways {
      gap: var(--space-3);
    }

    .ways > button,
    .daily {
      flex-basis: 25%;
    }

    .custom {
      flex: 0 0 auto;
      align-content: center;
    }
  }
</style>
