<!--
  @component An exercise in which the user must keep a won position. The solver marks each move,
  then replies to it or shows how it fails.
-->
<script lang="ts">
  import { onMount, tick, type Snippet } from 'svelte';
  import type { Result } from '../../../shared/base/result.ts';
  import { counted } from '../../../shared/base/words.ts';
  import type { Move } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import { settingsOf, type Rules } from '../../../shared/game/rules.ts';
  import type { Goal, MarkedAnswer } from '../../../shared/puzzles/answer.ts';
  import Prose from '../board/Prose.svelte';
  import { historyOf } from '../game/history.ts';
  import Play from '../play/Play.svelte';
  import { componentThread, solution } from '../solver/solution.svelte.ts';
  import Line from './Line.svelte';
  import Replay from './Replay.svelte';
  import { markText } from './wording.ts';

  interface Props {
    rules: Rules;
    /** The moves that lead to the position. To change the position, create the component again. */
    start: readonly Move[];
    goal: Goal;
    /** Whether one right move is enough. Otherwise play goes on to the end. */
    once?: boolean;
    /** Shown until the first move has been marked. */
    instructions: Snippet;
    /** Shown once the exercise is solved. */
    solved: Snippet;
  }
  const { rules, start, goal, once = false, instructions, solved }: Props = $props();

  const thread = componentThread();
  /** The accepted moves. An answer is added once it is marked, unless it is wrong or too slow. */
  let moves = $derived(start);
  let answer = $state.raw<Move | null>(null);
  let marked = $state.raw<Result<MarkedAnswer> | null>(null);
  let hints = $state(false);
  let notice: HTMLElement;

  const shown = $derived(answer ? [...moves, answer] : moves);
  const { position, sentences } = $derived(historyOf(rules, shown));
  const marking = $derived(marked?.ok ? marked.value : null);
  const failed = $derived(marking?.mark === 'wrong' || marking?.mark === 'slow');
  const done = $derived(
    marking?.mark === 'right' && (once || position.ending?.winner === goal.side),
  );
  const closing = $derived({
    turn: 'Done',
    title: `The ${goal.side} keeps the win`,
    help: 'One right move was all it took, so play stops here.',
  });
  const left = $derived((goal.deadline ?? Infinity) - position.spent);
  const advice = solution('advice', () =>
    hints && !answer && !done ? { settings: settingsOf(rules), position, seconds: 5 } : null,
  );

  async function focusNotice(): Promise<void> {
    await tick();
    notice.focus({ preventScroll: true });
    notice.scrollIntoView({ block: 'nearest' });
  }

  async function submit(move: Move | null): Promise<void> {
    [answer, marked] = [move, null];
    const result = await thread.run('markAnswer', {
      settings: settingsOf(rules),
      position,
      goal: { ...goal },
      seconds: 10,
    });
    if (!result) return;
    marked = result;
    if (!failed) {
      if (result.ok) moves = once ? shown : [...shown, ...result.value.line];
      answer = null;
    }
    if (!move) marked = null;
    if (failed || done || !result.ok) await focusNotice();
  }

  function retry(): void {
    answer = marked = null;
    void focusNotice();
  }

  onMount(() => {
    // A game can be resigned on the other side's turn. Retrying it then starts with that side's
    // move.
    if (turnOf(rules, position) !== goal.side) void submit(null);
  });
</script>

<div
  class="notice"
  class:good={marking?.mark === 'right'}
  class:bad={failed || marked?.ok === false}
  role="status"
  tabindex="-1"
  bind:this={notice}
>
  {#if done}
    {@render solved()}
  {:else if marking && failed}
    <p class="flush"><b>{markText(marking, goal.side, left)}</b></p>
    <Line {rules} moves={[...shown, ...marking.line]} from={moves.length} />
    <button class="button primary" onclick={retry}>Take it back</button>
  {:else}
    <p class="flush">
      {#if marking}
        <b>{markText(marking, goal.side, left)}</b>
        <Prose text={sentences.slice(sentences.length - marking.line.length).join(' ')} />
      {:else if marked && !marked.ok}{marked.error.message}
      {:else}{@render instructions()}{/if}
      {#if left < Infinity}<b>{counted(left, 'move')} left.</b>{/if}
    </p>
  {/if}
</div>

{#if marking && failed}
  <Replay {rules} moves={[...shown, ...marking.line]} index={shown.length} wholePage />
{:else}
  <Play
    {rules}
    moves={shown}
    sides={done && once ? [] : [goal.side]}
    advice={advice.value}
    {hints}
    closing={done && once ? closing : undefined}
    disabled={answer !== null}
    onmove={submit}
  >
    {#snippet aside()}
      {#if !done}
        <label><input type="checkbox" bind:checked={hints} /> Show the answers</label>
      {/if}
    {/snippet}
  </Play>
{/if}

<style>
  .notice {
    margin-bottom: var(--space-3);
    outline: none;
    scroll-margin: var(--space-4);
  }
  .button {
    margin-top: var(--space-3);
  }
  label {
    display: block;
    margin-bottom: var(--space-3);
    padding-block: var(--space-2);
  }
</style>
