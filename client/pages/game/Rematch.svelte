<!-- @component The buttons under a finished game: play again, rematch, review and new game. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { specOf } from '../../../shared/constructions/catalogue.ts';
  import { opponent, type Side } from '../../../shared/game/move.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import { HUMAN, type NewGame, type Table } from '../../../shared/protocol/events.ts';
  import { gamePath, navigate } from '../../lib/browser/urls.ts';
  import { GameStarter } from '../../lib/connection/game-starter.svelte.ts';
  import type { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import { holdToken } from '../../lib/connection/seat-tokens.ts';

  const { game, rules, table }: { game: LiveGame; rules: Rules; table: Table } = $props();

  const next = $derived(table.rematch.game);
  const offered = $derived(game.side !== null && table.rematch.offered.includes(game.side));
  const invited = $derived(game.side && table.rematch.offered.includes(opponent(game.side)));
  const againstBot = $derived(game.side !== null && table.seats[opponent(game.side)].bot !== null);
  // A user who opens this game after its rematch was agreed came to see it, and stays here.
  const agreedBefore = untrack(() => next !== null);

  $effect(() => {
    if (!next || !game.token) return;
    holdToken(next, game.token);
    if (!agreedBefore) navigate(gamePath(next));
  });

  const starter = new GameStarter();

  /** Keeps the sides. A rematch swaps them, which turns a winnable game into a lost one. */
  function playAgain(side: Side): void {
    const { model, t, sets, budget } = rules;
    const { adversary, player } = table.seats;
    const same: NewGame = {
      code: table.name ?? (specOf(rules.code) as NewGame['code']),
      model,
      t,
      sets,
      budget,
      adversary: adversary.bot ?? HUMAN,
      player: player.bot ?? HUMAN,
      hints: table.hints,
    };
    void starter.start(same, side);
  }
</script>

<div class="wrap">
  {#if againstBot && game.side}
    {@const side = game.side}
    <button class="button primary" onclick={() => playAgain(side)}>Play again</button>
  {/if}
  {#if next}
    <a class="button" class:primary={!againstBot} href={gamePath(next)}>Go to the rematch</a>
  {:else if game.side}
    <button
      class="button"
      class:primary={!againstBot}
      aria-disabled={offered}
      onclick={() => offered || game.offerRematch()}
    >
      {#if offered}Rematch offered
      {:else if invited}Accept the rematch
      {:else}Rematch as {opponent(game.side)}{/if}
    </button>
  {/if}
  <a class="button" href="review?game={encodeURIComponent(game.id)}">Review the game</a>
  <a class="button" href="./">New game</a>
</div>
{#if starter.problem}<p class="notice bad flush" role="alert">{starter.problem}</p>{/if}

<style>
  @media (max-width: 40rem) {
    .button {
      flex: 1 1 40%;
      padding-inline: var(--space-2);
      white-space: nowrap;
    }
  }
</style>
