<!-- @component One game of a class: played from a seat, or watched and voted on. -->
<script lang="ts">
  import { onDestroy, untrack, type Snippet } from 'svelte';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { opponent, sideOf, type Move } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import type { Payload } from '../../../shared/protocol/events.ts';
  import { rulesText } from '../../../shared/text/levels.ts';
  import { movePhrase } from '../../../shared/text/moves.ts';
  import Clock from '../../lib/classroom/Clock.svelte';
  import type { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import type { Connection } from '../../lib/connection/connection.svelte.ts';
  import { liveAdvice } from '../../lib/connection/live-advice.svelte.ts';
  import { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import { historyOf, type GameHistory } from '../../lib/game/history.ts';
  import Play from '../../lib/play/Play.svelte';
  import BoardHeading from '../../lib/ui/BoardHeading.svelte';
  import PartnerAway from './PartnerAway.svelte';

  interface Props {
    connection: Connection;
    live: LiveClass;
    view: StudentView;
    seat: NonNullable<StudentView['game']>;
    shown: boolean;
    /** Why the student's last request to the class failed. */
    problem: string | null;
    /** Goes beside the board. */
    children: Snippet;
  }

  const { connection, live, view, seat, shown, problem, children }: Props = $props();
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

  /** What the student most needs to know, in place of the board's usual help. */
  const note = $derived.by(() => {
    if (!running) return null;
    if (!online)
      return `No connection. ${game.unsent ? 'Your move will be sent when it is back.' : 'Your game is safe.'}`;
    if (view.paused) return 'Paused. Look up at your teacher.';
    if (replaced) return 'A bot took over your seat. You can watch it finish.';
    if (problem) return problem;
    if (game.problem && game.problem.code !== 'paused') return game.problem.message;
    if (voting && vote && history)
      return `Your vote: ${movePhrase(history.rules.code, history.position, vote)}. Vote again to change it.`;
    const moved = game.moves.some((move) => sideOf(move) === seat.side);
    return seat.leg === 2 && !moved ? `Sides swapped: now you are the ${seat.side}.` : null;
  });
</script>

{#if shown && playing && view.round}
  <BoardHeading>
    Round {view.round.index + 1}: {rulesText(view.round)}
    {#snippet end()}
      <span class="clock">
        {#if view.paused}<span class="badge warn">Paused</span>
        {:else if running}<Clock {game} />{/if}
      </span>
    {/snippet}
  </BoardHeading>
{/if}
{#if shown && game.joinProblem}
  <p class="notice warn" role="alert">
    {game.joinProblem.message}
    <button class="button" onclick={() => game.join()}>Try again</button>
  </p>
{:else if shown && history && (playing || !turn)}
  <Play
    rules={history.rules}
    moves={game.moves}
    sides={replaced ? [] : [seat.side]}
    advice={advice.current}
    {hints}
    {voting}
    {note}
    disabled={!ownTurn || game.unsent !== null}
    {onmove}
  >
    {#snippet next()}
      {#if playing && seat.id === view.game?.id}
        <p class="notice" role="status">
          {view.round?.format === 'pairs' && seat.leg === 1
            ? 'The return game starts in a moment, with sides swapped.'
            : 'The answer comes when the round ends.'}
        </p>
      {/if}
    {/snippet}
    {#snippet aside()}
      <div class="stack gap-2">
        {#if running && online && !voting && !replaced && rival && !rival.present}
          <PartnerAway
            name={seat.opponent}
            onsubstitute={() => live.send('class-substitute', { game: game.id })}
          />
        {/if}
        <p>
          {#if voting}The class plays{:else}You, <bdi translate="no">{view.name}</bdi>, play{/if}
          against {rival?.bot ? 'the bot' : ''}
          <strong><bdi translate="no">{rival?.bot ?? seat.opponent}</bdi></strong>.
        </p>
        {@render children()}
      </div>
    {/snippet}
  </Play>
{:else if shown && playing}
  <p class="muted" role="status">Setting up the board…</p>
{/if}

<style>
  /* The clock's place is kept, so that the heading wraps the same way with it and without it. */
  .clock {
    min-width: 4.25em;
    line-height: 1;
    text-align: end;
  }
</style>
