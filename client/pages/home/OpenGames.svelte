<script lang="ts">
  import { onMount } from 'svelte';
  import type { Result } from '../../../shared/base/result.ts';
  import { codeName } from '../../../shared/codes/labels.ts';
  import type { OpenGame } from '../../../shared/protocol/events.ts';
  import { LEVEL_WORDS } from '../../../shared/text/levels.ts';
  import { gamePath } from '../../lib/browser/urls.ts';
  import { api } from '../../lib/connection/api.ts';
  import { seatTokens } from '../../lib/connection/seat-tokens.ts';

  const REFRESH_MS = 5000;
  let list = $state.raw<Result<{ games: OpenGame[] }> | null>(null);

  async function refresh(): Promise<void> {
    if (!document.hidden) list = await api('games');
  }

  onMount(() => {
    void refresh();
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  });
</script>

<svelte:document onvisibilitychange={refresh} />

<section>
  <h2>Open games</h2>
  {#if !list}
    <p class="muted">Looking…</p>
  {:else if !list.ok}
    <p class="muted">{list.error.message}</p>
  {:else if list.value.games.length === 0}
    <p class="muted">Nobody is waiting. A game with a friend can be listed here for anyone.</p>
  {:else}
    <ul>
      {#each list.value.games as game (game.id)}
        <li>
          <a href={gamePath(game.id)}>
            <span translate="no">{codeName(game)}</span> needs the {game.side}
          </a>
          <small class="muted">
            {LEVEL_WORDS[game.model].title}, t = {game.t}
            {#if seatTokens(game.id).held.length > 0}<span class="badge">yours</span>{/if}
          </small>
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  ul {
    padding: 0;
  }

  li {
    display: grid;
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);
  }

  a {
    font-weight: 600;
  }
</style>
