<!-- @component One game of a class: played from a seat, or watched and voted on. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { opponent, type Move } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import type { Payload } from '../../../shared/protocol/events.ts';
  import { moveSentence } from '../../../shared/text/moves.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import Clock from '../../lib/classroom/Clock.svelte';
  import type { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import type { Connection } from '../../lib/connection/connection.svelte.ts';
  import { liveAdvice } from '../../lib/connection/live-advice.svelte.ts';
  import { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import { historyOf, type GameHistory } from '../../lib/game/history.ts';
  import Play from '../../lib/play/Play.svelte';
  import PartnerAway from './PartnerAway.svelte';

  interface Props {
    connection: Connection;
    live: LiveClass;
    view: StudentView;
    seat: NonNullable<StudentView['game']>;
    shown: boolean;
  }

  const { connection, live, view, seat, shown }: Props = $props();
  const voting = untrack(() => view.round?.format === 'vote');
  const follow = (token: string | null): LiveGame => new LiveGame(connection, seat.id, token);
  let game = $state.raw(untrack(() => follow(voting ? null : live.token)));

  // A student whose seat has gone to a bot can still watch.
  $effect(() => {
    if (!game.token || game.joinProblem?.code !== 'not-seated') return;
    game.leave();
    game = follow(null);
  });
  onDestroy(() => game.leave());

  const { rules, table } = $derived(game);
  let known: GameHistory | undefined;
  const history = $derived.by(() => {
    if (rules) known = historyOf(rules, game.moves, known);
    return known;
  });
  const turn = $derived(history && turnOf(history.rules, history.position));
  const playing = $derived(view.phase === 'playing');
  const running = $derived(playing && turn !== null);
  const replaced = $derived(!voting && Boolean(table?.seats[seat.side].bot));
  const ownTurn = $derived(running && !view.paused && !replaced && turn === seat.side);
  const online = $derived(connection.status === 'connected');
  const rival = $derived(table?.seats[opponent(seat.side)]);
  const vote = $derived(view.vote?.seq === game.moves.length ? view.vote.move : null);
  const hints = $derived(view.hints && !voting && Boolean(table?.hints));
  const advice = liveAdvice(() => (hints && ownTurn && online ? game : null));

  function onmove(move: Move): void {
    const choice = { game: game.id, seq: game.moves.length, move };
    if (voting) void live.send('class-vote', choice as Payload<'move'>);
    else void game.move(move);
  }
</script>

{#if shown && game.joinProblem}
  <p class="notice warn" role="alert">
    {game.joinProblem.message}
    <button class="button" onclick={() => game.join()}>Try again</button>
  </p>
{:else if shown && history && (playing || !turn)}
  {#if running}
    <div
      class="notice strip row spread gap-3"
      class:voting
      class:warn={view.paused || !online}
      class:good={vote && online && !view.paused}
    >
      <p role="status">
        {#if !online}
          <strong>No connection.</strong>
          {game.unsent ? 'Your move will be sent when it is back.' : 'Your game is safe.'}
        {:else if view.paused}
          <strong>Paused.</strong> Look up at your teacher.
        {:else if replaced}
          A bot took over your seat. You can watch it finish.
        {:else if voting && vote}
          <strong>Your vote:</strong>
          <Prose text={moveSentence(history.rules.code, history.position, vote)} />
          <span class="muted">Move again to change it.</span>
        {:else if voting && ownTurn}
          <strong>Vote:</strong> make the move that the class should play. The most votes win.
        {:else}
          {voting ? 'The class plays' : 'You play'} against {rival?.bot ? 'the bot' : ''}
          <strong><bdi translate="no">{rival?.bot ?? seat.opponent}</bdi></strong>.
        {/if}
      </p>
      {#if !view.paused}<Clock {game} />{/if}
    </div>
    {#if online && !voting && !replaced && rival && !rival.present}
      <PartnerAway
        name={seat.opponent}
        onsubstitute={() => live.send('class-substitute', { game: game.id })}
      />
    {/if}
    {#if game.problem && game.problem.code !== 'paused'}
      <p class="notice warn" role="alert">{game.problem.message}</p>
    {/if}
  {:else if playing && seat.id === view.game?.id}
    <p class="notice" role="status">
      {view.round?.format === 'pairs' && seat.leg === 1
        ? 'The return game starts in a moment, with sides swapped.'
        : 'The answer comes when the round ends.'}
    </p>
  {/if}
  <Play
    rules={history.rules}
    moves={game.moves}
    sides={replaced ? [] : [seat.side]}
    advice={advice.current}
    {hints}
    disabled={!ownTurn || game.unsent !== null}
    {onmove}
  />
{:else if shown && playing}
  <p class="muted" role="status">Setting up the board…</p>
{/if}

<style>
  /* The clock and the vote stay in sight while the board scrolls. */
  .strip {
    position: sticky;
    z-index: 2;
    top: var(--space-1);
    min-height: var(--target);
    padding: var(--space-1) var(--space-3);
    font-size: var(--text-sm);
    line-height: 1.35;
  }

  .strip p {
    min-width: 0;
  }

  /* Room for a vote, so that the board stays put under a thumb. */
  @media (max-width: 46rem) {
    .voting {
      min-height: calc(4.5em + var(--space-3));
    }
  }
</style>
