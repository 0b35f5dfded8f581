<!--
  @component A local game, which is saved at each move. If it is open in two tabs, both follow what
  is saved, and of two different moves the one that was saved first stands.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { opponent, sameMove, type Move, type Side } from '../../../shared/game/move.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import type { Seat } from '../../../shared/protocol/events.ts';
  import { GameStarter } from '../../lib/connection/game-starter.svelte.ts';
  import { LocalGame } from '../../lib/game/local-game.svelte.ts';
  import {
    humanSides,
    localReviewPath,
    readSavedGame,
    saveGame,
    type SavedGame,
  } from '../../lib/my-games/saved-game.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import { SOLVER_SECONDS } from './create-local-game.ts';
  import type { Action } from './Ending.svelte';
  import Game from './Game.svelte';
  import { sameGame, swapped } from './same-game.ts';

  const props: { id: string; saved: SavedGame; rules: Rules } = $props();
  // The page is created again for each address, so these never change.
  const { id, saved, rules } = untrack(() => ({ ...props }));
  const { settings, bots, seed, verdict } = saved;
  const sides = humanSides(saved);

  let resumed = $state.raw(saved.moves);
  let hints = $state(saved.hints);
  let lasting = $state(true);
  const setup = $derived({ settings, bots, seed, verdict, hints });
  const game = new LocalGame(() => ({
    rules,
    sides,
    seed,
    bot: bots,
    saved: resumed,
  }));

  const begins = (moves: readonly Move[], start: readonly Move[]): boolean =>
    start.every((move, seq) => seq < moves.length && sameMove(move, moves[seq]));

  /** Takes over the moves that another tab has saved. Returns whether there were any. */
  function catchUp(): boolean {
    const stored = readSavedGame(id);
    if (!stored.ok || begins(game.moves, stored.value.moves)) return false;
    resumed = stored.value.moves;
    return true;
  }

  $effect(() => {
    const [latest, history] = [setup, game.history];
    untrack(() => catchUp() || (lasting = saveGame(id, latest, history)));
  });

  /** A tab that has just opened may save the game before it has heard of the last move. */
  function onstorage(): void {
    const stored = readSavedGame(id);
    if (!catchUp() && stored.ok && stored.value.moves.length < game.moves.length)
      lasting = saveGame(id, setup, game.history);
  }

  const advice = solution('advice', () =>
    hints && game.turn && sides.includes(game.turn)
      ? { settings, position: game.position, seconds: SOLVER_SECONDS }
      : null,
  );

  const seat = (side: Side): Seat => ({ bot: bots[side], taken: true, present: true });
  const table = $derived({
    name: rules.code.name ?? null,
    seats: { adversary: seat('adversary'), player: seat('player') },
    spectators: 0,
    hints,
    verdict,
  });

  const starter = new GameStarter();
  const actions = $derived.by((): Action[] => {
    const same = { ...sameGame(rules, table), hosted: false };
    const [own = 'player'] = sides;
    const again = { label: 'Play again', run: () => starter.start(same, own) };
    const swap = { label: 'Swap sides', run: () => starter.start(swapped(same), opponent(own)) };
    return sides.length === 1 ? [again, swap] : [again];
  });
  const winner = $derived(game.position.ending?.winner);
</script>

<svelte:window {onstorage} />

<Game
  history={game.history}
  {table}
  {sides}
  advice={advice.value}
  problem={game.problem ?? advice.problem?.message ?? null}
  {actions}
  reviewPath={winner ? localReviewPath(id, { ...setup, moves: game.moves, winner }) : ''}
  onmove={game.play}
  onhints={(on) => (hints = on)}
>
  {#snippet urgent()}
    {#if !lasting}
      <p class="notice warn small" role="alert">
        This browser’s storage is full or blocked, so a reload will lose this game.
      </p>
    {/if}
  {/snippet}
</Game>
