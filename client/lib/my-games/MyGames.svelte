<!-- @component The games played in this browser, each a link to its board or its review. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { readRecord } from '../../../shared/game/read-record.ts';
  import { HAS_SERVER } from '../browser/site.ts';
  import { gamePath } from '../browser/urls.ts';
  import { api } from '../connection/api.ts';
  import { localGamePath } from '../connection/game-starter.svelte.ts';
  import {
    isUnfinished,
    listedGames,
    putGame,
    removeGame,
    stateOf,
    type ListedGame,
  } from './game-list.ts';
  import { localReviewPath, readSavedGame } from './saved-game.ts';
  import { dayText, gameTitle, opponentText, standingText } from './wording.ts';

  /**
   * With `most`, this is a short section with a heading, in which unfinished games come first, and
   * which is left out if there are no games. Without it, the page supplies the heading.
   */
  const { most }: { most?: number } = $props();

  const read = (): ListedGame[] =>
    listedGames().filter(({ sides, hosted }) => sides?.length !== 0 && (HAS_SERVER || !hosted));
  let games = $state.raw(read());
  const shown = $derived.by(() => {
    if (most === undefined) return games;
    const finished = games.filter((game) => !isUnfinished(game) && !game.gone);
    return [...games.filter(isUnfinished), ...finished].slice(0, most);
  });
  /** The unfinished game whose removal waits to be confirmed. */
  let doomed = $state<string | null>(null);
  let section = $state<HTMLElement>();

  /** Brings a hosted game's entry up to date. Returns whether the server gave an answer. */
  async function ask(id: string): Promise<boolean> {
    const answer = await api(gamePath(id));
    if (!answer.ok && answer.error.code !== 'unknown-game') return false;
    // The entry may have been changed or removed meanwhile.
    const game = read().find((each) => each.id === id);
    const replayed = answer.ok ? readRecord(JSON.stringify(answer.value)) : null;
    if (game && replayed?.ok) {
      const { rules, positions } = replayed.value;
      const moves = positions.length - 1;
      putGame({ ...game, gone: false, state: stateOf(rules, moves, positions[moves]) });
    } else if (game && !replayed) putGame({ ...game, gone: true });
    games = read();
    return true;
  }

  onMount(() => {
    let mounted = true;
    void (async () => {
      const asked: string[] = [];
      // An answer can bring another game into a short list.
      for (;;) {
        const next = shown.find(({ id, hosted }) => hosted && !asked.includes(id));
        if (!next || !(await ask(next.id)) || !mounted) return;
        asked.push(next.id);
      }
    })();
    return () => (mounted = false);
  });

  function pathTo({ id, hosted, state }: ListedGame): string {
    if (hosted) return state?.winner ? `review?game=${encodeURIComponent(id)}` : gamePath(id);
    const saved = state?.winner ? readSavedGame(id) : null;
    return saved?.ok ? localReviewPath(id, saved.value) : localGamePath(id);
  }

  async function remove(game: ListedGame, { detail: clicks }: MouseEvent): Promise<void> {
    // The second click of a double click would confirm, or hit the next game's button.
    if (clicks > 1) return;
    if (isUnfinished(game) && doomed !== game.id) return void (doomed = game.id);
    removeGame(game);
    games = read();
    await tick();
    section?.focus({ preventScroll: true });
  }
</script>

<svelte:window onstorage={() => (games = read())} />

{#snippet words(game: ListedGame)}
  <span>
    <b class:due={game.state?.turn && game.sides?.includes(game.state.turn) && !game.gone}>
      {standingText(game)}
    </b>
    <span class="muted small">{opponentText(game)}</span>
    {#if game.state}<span class="title muted small">
        {gameTitle(game.state)}{game.at ? ` · ${dayText(game.at)}` : ''}
      </span>{/if}
  </span>
{/snippet}

{#if most === undefined || shown.length > 0}
  <section aria-label="My games" tabindex="-1" bind:this={section}>
    {#if most !== undefined}
      <div class="row wrap spread">
        <h2>My games</h2>
        {#if games.length > shown.length}
          <a class="button quiet" href="review">All {games.length}</a>
        {/if}
      </div>
    {/if}
    {#if shown.length === 0}
      <p class="muted">The games that you play in this browser are listed here.</p>
      <a class="button primary" href="./">Play a game</a>
    {:else}
      <ul class="plain-list flush">
        {#each shown as game (game.id)}
          {@const confirming = doomed === game.id}
          <li class="row">
            {#if game.gone}
              <div class="game row">{@render words(game)}</div>
            {:else}
              <a class="game row spread" href={pathTo(game)}>
                {@render words(game)}
                <span class="verb small">{game.state?.winner ? 'Review' : 'Resume'}</span>
              </a>
            {/if}
            <button
              class="button quiet"
              class:confirming
              aria-label={confirming ? undefined : `Remove: ${standingText(game)}`}
              title="Remove from my games"
              onclick={(event) => remove(game, event)}
              onblur={() => (doomed = null)}
            >
              <span aria-live="polite">{confirming ? 'Remove for good?' : '×'}</span>
            </button>
          </li>
        {/each}
      </ul>
    {/if}
  </section>
{/if}

<style>
  section:focus {
    outline: none;
  }
  h2 {
    padding-block: var(--space-2);
    font-size: var(--text-lg);
  }
  li {
    gap: 0;
    border-top: 1px solid var(--line);
  }
  .game {
    flex: 1;
    min-width: 0;
    min-height: var(--target);
    padding-block: var(--space-2);
    color: inherit;
    line-height: 1.3;
    text-decoration: none;
  }
  .game > span:first-child {
    min-width: 0;
  }
  .title {
    display: block;
  }
  .due,
  .verb {
    color: var(--accent);
    font-weight: 600;
  }
  .verb {
    flex: none;
  }
  a:hover .verb {
    text-decoration: underline;
  }
  li .button {
    flex: none;
    width: var(--target);
    padding: 0;
    color: var(--muted);
    font-size: var(--text-xl);
    font-weight: 400;
  }
  li .confirming {
    width: 5rem;
    margin-left: var(--space-2);
    border-color: var(--bad);
    color: var(--bad);
    font-size: var(--text-sm);
  }
  @media (max-width: 18rem) {
    .game {
      flex-wrap: wrap;
    }
  }
</style>
