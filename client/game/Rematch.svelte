<script lang="ts">
  import { untrack } from 'svelte';
  import { opponent } from '../../shared/game/move.ts';
  import type { Table } from '../../shared/protocol.ts';
  import type { LiveGame } from '../connection/live-game.svelte.ts';
  import { holdToken } from '../connection/seat-tokens.ts';
  import { navigate } from '../shell/router.ts';
  import { gamePath } from '../urls.ts';

  const { game, table }: { game: LiveGame; table: Table } = $props();

  const next = $derived(table.rematch.game);
  const offered = $derived(game.side !== null && table.rematch.offered.includes(game.side));
  const invited = $derived(game.side && table.rematch.offered.includes(opponent(game.side)));
  // Someone who comes back to look at this game is not sent on again.
  const agreedBefore = untrack(() => next !== null);

  $effect(() => {
    if (!next || !game.token) return;
    holdToken(next, game.token);
    if (!agreedBefore) navigate(gamePath(next));
  });
</script>

<div>
  {#if next}
    <a class="button primary" href={gamePath(next)}>Go to the rematch</a>
  {:else if game.side}
    <button
      class="button primary"
      aria-disabled={offered}
      onclick={() => offered || game.offerRematch()}
    >
      {offered ? 'Rematch offered' : invited ? 'Accept the rematch' : 'Rematch'}
    </button>
  {/if}
  <a class="button" href="review?game={encodeURIComponent(game.id)}">Review the game</a>
  <a class="button" href="./">New game</a>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
</style>
