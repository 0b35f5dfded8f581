<!-- @component One game of homework on the board, and its mark once it is over. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { counted } from '../../../../shared/base/words.ts';
  import type { ExerciseGame, HomeworkView } from '../../../../shared/classroom/homework.ts';
  import { sideOf } from '../../../../shared/game/move.ts';
  import { rulesText } from '../../../../shared/text/levels.ts';
  import { timeLeftText } from '../../../lib/classroom/homework-wording.ts';
  import { markText } from '../../../lib/classroom/wording.ts';
  import type { Connection } from '../../../lib/connection/connection.svelte.ts';
  import { LiveGame } from '../../../lib/connection/live-game.svelte.ts';
  import { RETRY_MS } from '../../../lib/connection/subscription.ts';
  import { historyOf, type GameHistory } from '../../../lib/game/history.ts';
  import type { Prompt } from '../../../lib/game/prompts.ts';
  import Play from '../../../lib/play/Play.svelte';
  import BoardHeading from '../../../lib/ui/BoardHeading.svelte';
  import AskFirst from './AskFirst.svelte';
  import Briefing from './Briefing.svelte';
  import type { Homework } from './homework.svelte.ts';

  interface Props {
    connection: Connection;
    homework: Homework;
    view: HomeworkView;
    /** The exercise's place in the assignment, from 0. */
    index: number;
    dealt: ExerciseGame;
    onclose: () => void;
  }

  const { connection, homework, view, index, dealt, onclose }: Props = $props();
  /** The time left is shown once it is this short. */
  const SOON_MS = 3_600_000;
  const TIME_UP: Prompt = {
    turn: 'Time is up',
    title: 'The homework has closed',
    help: 'The game is marked as it stood at the due date.',
    outcome: 'over',
  };

  const game = untrack(() => new LiveGame(connection, dealt.id, homework.token));
  onDestroy(() => game.leave());

  const exercise = $derived(view.exercises[index]);
  const { side } = $derived(exercise);
  const { result, opening } = $derived(dealt);
  let known: GameHistory | undefined;
  const history = $derived.by(() => {
    if (game.rules) known = historyOf(game.rules, game.moves, known);
    return known;
  });
  const ended = $derived(Boolean(history?.position.ending));
  const late = $derived(!ended && homework.leftMs === 0);
  const awaitingMark = $derived((ended || late) && !result);

  $effect(() => {
    if (!awaitingMark) return;
    void homework.refresh();
    const asking = setInterval(() => homework.problem || homework.refresh(), 2 * RETRY_MS);
    return () => clearInterval(asking);
  });

  // A refusal may mean that the teacher has moved the due date, or deleted the homework.
  $effect(() => {
    if (game.problem || game.joinProblem) void homework.refresh();
  });

  /** What the student most needs to know, in place of the board's usual help. */
  const note = $derived.by(() => {
    if (ended || late) return null;
    if (connection.status !== 'connected')
      return `No connection. ${game.unsent ? 'Your move will be sent when it is back.' : 'Your game is safe.'}`;
    if (game.problem && game.problem.code !== 'past-due') return game.problem.message;
    if (opening === 0 || game.moves.slice(opening).some((move) => sideOf(move) === side))
      return null;
    return `This game opened with ${counted(opening, 'move')} made for you. Play on from here.`;
  });
</script>

<BoardHeading>
  Exercise {index + 1} of {view.exercises.length}: {rulesText(exercise)}
  {#snippet end()}
    {#if !ended && !late && homework.leftMs < SOON_MS}
      <span class="badge warn">Due in {timeLeftText(homework.leftMs)}</span>
    {/if}
  {/snippet}
</BoardHeading>
{#if game.joinProblem}
  <p class="notice warn" role="alert">
    {game.joinProblem.message}
    <button class="button" onclick={() => game.join()}>Try again</button>
  </p>
{:else if history}
  <Play
    rules={history.rules}
    moves={game.moves}
    sides={[side]}
    {note}
    closing={late ? TIME_UP : undefined}
    disabled={late || game.unsent !== null}
    onmove={(move) => game.move(move)}
  >
    {#snippet next()}
      <div class="result notice stack gap-2" class:good={result?.mark === 1}>
        <p role="status">
          {#if result}
            <strong>
              {result.mark === null ? 'Not marked' : `Mark: ${markText(result.mark)}`}.
            </strong>
            {result.why}
          {:else}Working out your mark…{/if}
        </p>
        {#if exercise.question}
          <p><strong>To think about:</strong> <bdi>{exercise.question}</bdi></p>
        {/if}
        <button class="button primary" onclick={({ detail: clicks }) => clicks > 1 || onclose()}>
          Continue
        </button>
      </div>
    {/snippet}
    {#snippet aside()}
      {#if !ended && !late}
        <div class="stack gap-2">
          <Briefing {exercise} />
          <div class="wrap">
            <button class="button" onclick={onclose}>Finish later</button>
            <AskFirst
              label="Give up"
              question="The game ends, and is marked as it stands. Playing on never earns less."
              yes="Give up this game"
              no="Play on"
              onconfirm={() => game.move({ type: 'resign', side })}
            />
          </div>
        </div>
      {/if}
    {/snippet}
  </Play>
{:else}
  <p class="muted" role="status">Setting up the board…</p>
{/if}

<style>
  .result {
    padding: var(--space-2) var(--space-3) var(--space-3);
    font-size: 0.875em;
    line-height: 1.3;
  }
</style>
