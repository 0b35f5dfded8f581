<!-- @component A hosted game that has been joined, with its invitation and its rematch. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { opponent } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import type { Table } from '../../../shared/protocol/events.ts';
  import { gamePath, navigate } from '../../lib/browser/urls.ts';
  import type { Connection } from '../../lib/connection/connection.svelte.ts';
  import { GameStarter } from '../../lib/connection/game-starter.svelte.ts';
  import { liveAdvice } from '../../lib/connection/live-advice.svelte.ts';
  import type { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import { holdToken, invitePath, seatTokens } from '../../lib/connection/seat-tokens.ts';
  import { historyOf, type GameHistory } from '../../lib/game/history.ts';
  import { noteGame, removeGame, stateOf } from '../../lib/my-games/game-list.ts';
  import type { Action } from './Ending.svelte';
  import Game from './Game.svelte';
  import GameLink from './GameLink.svelte';
  import Invitation from './Invitation.svelte';
  import { sameGame } from './same-game.ts';

  interface Props {
    game: LiveGame;
    rules: Rules;
    table: Table;
    connection: Connection;
    /** Whether the link that led here opened no seat. */
    refused: boolean;
    onsit: (token: string) => void;
  }

  const { game, rules, table, connection, refused, onsit }: Props = $props();

  let known: GameHistory | undefined;
  const history = $derived.by(() => {
    known = historyOf(rules, game.moves, known);
    return known;
  });
  const turn = $derived(turnOf(rules, history.position));
  const sides = $derived(game.side ? [game.side] : []);
  const other = $derived(game.side && opponent(game.side));
  const againstBot = $derived(other !== null && table.seats[other].bot !== null);
  const connected = $derived(connection.status === 'connected');
  const hint = liveAdvice(() =>
    table.hints && turn && turn === game.side && connected ? game : null,
  );

  $effect(() => {
    const state = stateOf(rules, game.moves.length, history.position);
    if (game.side) noteGame({ id: game.id, hosted: true, sides, againstBot, state });
  });

  // The tokens are read at each new table, as another tab may have sat down.
  const tokens = $derived(seatTokens(table.game));
  const spare = $derived(tokens.held.find((token) => token !== game.token));
  const invite = $derived.by(() => {
    const { invite: token, held } = tokens;
    if (!turn || !other || !token || token === game.token) return null;
    // An inviter who opened their own link has taken the seat, but the friend still needs it.
    const { taken, present } = table.seats[other];
    return !taken || (!present && held.includes(token)) ? invitePath(game.id, token) : null;
  });
  let atBoard = $state(false);
  let sharing = $state(false);
  const inviting = $derived(
    invite && other && !table.seats[other].taken && !atBoard && game.moves.length === 0,
  );

  function goToBoard(): void {
    atBoard = true;
    // The button that has the focus is about to be removed.
    document.querySelector('main')?.focus({ preventScroll: true });
  }

  async function sit(): Promise<void> {
    const token = await game.sit();
    if (token) onsit(token);
  }

  const starter = new GameStarter();

  function playHere(): void {
    removeGame({ id: game.id, hosted: true });
    void starter.start({ ...sameGame(rules, table), hosted: false }, 'player');
  }

  const rematch = $derived(table.rematch.game);
  // A user who opens this game after its rematch was agreed came to see it, and stays here.
  const agreedBefore = untrack(() => rematch !== null);
  $effect(() => {
    if (!rematch || !game.token) return;
    holdToken(rematch, game.token);
    if (!agreedBefore) navigate(gamePath(rematch));
  });

  function rematchActions(): Action[] {
    const { offered } = table.rematch;
    if (rematch) return [{ label: 'Go to the rematch', path: gamePath(rematch) }];
    if (!game.side || !other) return [];
    if (offered.includes(game.side)) return [{ label: 'Rematch offered', run: null }];
    const run = (): Promise<void> => game.offerRematch();
    if (againstBot) return [{ label: 'Swap sides', run }];
    return [{ label: offered.includes(other) ? 'Accept the rematch' : 'Rematch', run }];
  }

  const actions = $derived.by((): Action[] => {
    const { side } = game;
    if (!side || !againstBot) return rematchActions();
    const run = (): Promise<void> =>
      starter.start({ ...sameGame(rules, table), hosted: true }, side);
    return [{ label: 'Play again', run }, ...rematchActions()];
  });

  const REFUSED = 'That link opens no seat. It may have been cut short, or the seat is taken.';
  // The refusal gives way to the usual help once the game has moved on.
  const refusedAt = untrack(() => game.moves.length);
  const problem = $derived.by(() => {
    if (!connected && game.unsent) return 'Your move will be sent when the connection is back.';
    const refusal = refused && game.moves.length === refusedAt ? REFUSED : null;
    return game.problem?.message ?? starter.problem ?? refusal;
  });
</script>

{#snippet invitation()}
  {#if invite && game.side}
    <Invitation side={game.side} {problem} onboard={goToBoard} onhere={playHere}>
      <GameLink label="Invite link" path={invite} {connection} />
      {#if table.open}<p class="muted small">The seat is on the public list too.</p>{/if}
    </Invitation>
  {/if}
{/snippet}

<Game
  {history}
  {table}
  {sides}
  advice={hint.current}
  waiting={game.unsent !== null}
  reconnecting={!connected}
  {problem}
  {actions}
  reviewPath="review?game={encodeURIComponent(game.id)}"
  instead={inviting ? invitation : undefined}
  onmove={(move) => game.move(move)}
  onhints={(on) => game.switchHints(on)}
>
  {#snippet urgent()}
    {#if turn && table.open && !game.side}
      <button class="button primary" onclick={sit}>Play as the {table.open}</button>
    {/if}
  {/snippet}
  {#snippet more()}
    {#if spare && other}
      <button class="button quiet" onclick={() => onsit(spare)}>Switch to the {other}</button>
    {/if}
    {#if invite}
      <details open>
        <summary>Invite the {other}</summary>
        <div class="link"><GameLink label="Invite link" path={invite} {connection} /></div>
      </details>
    {:else}
      <details bind:open={sharing}>
        <summary>Let others watch</summary>
        {#if sharing}
          <div class="link">
            <GameLink label="Link to watch" path={gamePath(game.id)} {connection} />
          </div>
        {/if}
      </details>
    {/if}
  {/snippet}
</Game>
<p class="visually-hidden" role="status">
  {#if tokens.invite && other && table.seats[other].taken && game.moves.length === 0}
    Your friend has arrived.
  {/if}
</p>

<style>
  .link {
    padding-bottom: var(--space-3);
  }
</style>
