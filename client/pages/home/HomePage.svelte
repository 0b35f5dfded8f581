<script lang="ts">
  import type { NewGame } from '../../../shared/protocol/events.ts';
  import { GameStarter } from '../../lib/connection/game-starter.svelte.ts';
  import Title from '../../lib/ui/Title.svelte';
  import Example from './Example.svelte';
  import NewGameForm from './NewGameForm.svelte';
  import OpenGames from './OpenGames.svelte';

  const SERVING = { adversary: 'perfect', player: 'human' };
  const FIRST: NewGame = { code: 'triangle', model: 'online', t: 2, ...SERVING };
  const CHALLENGES: readonly { title: string; line: string; game: NewGame }[] = [
    {
      title: 'Break the triangle',
      line: 'As the adversary, corner the player.',
      game: { code: 'triangle', model: 'async', t: 2, adversary: 'human', player: 'perfect' },
    },
    {
      title: 'Pack a batch',
      line: 'Fit four requests onto seven servers.',
      game: { code: 'simplex-3', model: 'batch', t: 4, ...SERVING },
    },
    {
      title: 'Keep up with three',
      line: 'Jobs come and go. Always leave a way out.',
      game: { code: 'simplex-3-plus', model: 'async', t: 3, ...SERVING },
    },
  ];

  const starter = new GameStarter();

  function start(game: NewGame): void {
    void starter.start(game, game.player === 'human' ? 'player' : 'adversary');
  }
</script>

<Title text="Play" />

<div class="hero">
  <div>
    <h1>Can you serve every request?</h1>
    <p>
      Each server stores a sum of data symbols and does one job at a time. The adversary asks for
      symbols, and the player must answer each request with free servers that add up to it.
    </p>
    <div class="wrap gap-3">
      <button class="button primary" onclick={() => start(FIRST)}>Play a first game</button>
      <a class="button" href="learn">Learn by playing</a>
    </div>
  </div>
  <Example />
</div>
{#if starter.problem}<p class="notice bad" role="alert">{starter.problem}</p>{/if}

<div class="below">
  <NewGameForm />
  <div class="beside">
    <section>
      <h2>Challenges</h2>
      {#each CHALLENGES as { title, line, game } (title)}
        <button class="challenge outlined" onclick={() => start(game)}>
          <strong>{title}</strong>
          <span class="muted small">{line}</span>
        </button>
      {/each}
    </section>
    <OpenGames />
  </div>
</div>

<style>
  .hero,
  .below {
    display: grid;
    gap: var(--space-6) var(--space-7);
  }

  .hero {
    align-items: center;
    padding-block: clamp(0rem, 3vw, var(--space-6)) var(--space-7);
  }

  .hero p {
    max-width: 36rem;
    margin-bottom: var(--space-5);
    color: var(--muted);
    font-size: var(--text-lg);
  }

  .hero .button {
    min-height: 3.25rem;
    font-size: var(--text-lg);
  }

  .below {
    align-items: start;
  }

  .beside {
    display: grid;
    gap: var(--space-6);
  }

  .challenge {
    display: grid;
    width: 100%;
    margin-top: var(--space-2);
    padding: var(--space-3) var(--space-4);
    background: var(--surface);
    text-align: start;
    cursor: pointer;
  }

  .challenge:hover {
    border-color: var(--accent);
  }

  .challenge strong {
    color: var(--accent);
  }

  @media (min-width: 52rem) {
    .hero,
    .below {
      grid-template-columns: minmax(0, 1fr) 21rem;
    }
  }
</style>
