<!-- @component The games whose free seat anyone may take. With none, it shows nothing. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { OpenGame } from '../../../shared/protocol/events.ts';
  import { gamePath } from '../../lib/browser/urls.ts';
  import { api } from '../../lib/connection/api.ts';
  import { seatTokens } from '../../lib/connection/seat-tokens.ts';
  import { gameTitle } from '../../lib/my-games/wording.ts';

  const REFRESH_MS = 5000;
  let games = $state.raw<readonly OpenGame[]>([]);

  async function refresh(): Promise<void> {
    if (document.hidden) return;
    const list = await api<{ games: OpenGame[] }>('games');
    // This browser's own games are under "My games".
    games = list.ok ? list.value.games.filter(({ id }) => seatTokens(id).held.length === 0) : [];
  }

  onMount(() => {
    void refresh();
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  });
</script>

<svelte:document onvisibilitychange={refresh} />

{#if games.length > 0}
  <section>
    <h2>Open games</h2>
    <ul class="plain-list flush">
      {#each games as game (game.id)}
        <li>
          <a href={gamePath(game.id)}>
            <b>Someone needs you to {game.side === 'player' ? 'serve' : 'send'} requests</b>
            <span class="muted small">{gameTitle(game)}</span>
          </a>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  h2 {
    margin: 0;
    padding-block: var(--space-2);
    font-size: var(--text-lg);
  }

  a {
    display: grid;
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);
    line-height: 1.3;
    text-decoration: none;
  }

  a:hover b {
    text-decoration: underline;
  }
</style>
