<!--
  @component An exercise in which the user must keep a won position. The solver marks each move,
  then replies to it or shows how it fails.
-->
<script lang="ts">
  import { onMount, tick, type Snippet } from 'svelte';
  import type { Result } from '../../../shared/base/result.ts';
  import type { Move } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import { settingsOf, type Rules } from '../../../shared/game/rules.ts';
  import type { Goal, MarkedAnswer } from '../../../shared/puzzles/answer.ts';
  import Prose from '../board/Prose.svelte';
  import { hintText } from '../game/hints.ts';
  import { historyOf } from '../game/history.ts';
  import type { Prompt } from '../game/prompts.ts';
  import Play from '../play/Play.svelte';
  import { componentThread, solution } from '../solver/solution.svelte.ts';
  import Line from './Line.svelte';
  import Remark from './Remark.svelte';
  import Replay from './Replay.svelte';
  import { clueText, markText } from './wording.ts';

  interface Props {
    rules: Rules;
    /** The moves that lead to the position. To change the position, create the component again. */
    start: readonly Move[];
    goal: Goal;
    /** Whether one right move is enough. Otherwise play goes on to the end. */
    once?: boolean;
    /** The task in a few words, as the board's prompt. */
    title?: string;
    /** Shown under the board until the first move has been marked. */
    instructions: Snippet;
    /** Shown once the exercise is solved. */
    solved: Snippet;
    aside?: Snippet;
    /** Called at each answer that is wrong or too slow, and at each clue. */
    onmiss?: () => void;
    /** Called when the user asks to see the answers. */
    onpeek?: () => void;
  }
  const {
    rules,
    start,
    goal,
    once = false,
    title,
    instructions,
    solved,
    aside: extra,
    onmiss,
    onpeek,
  }: Props = $props();

  const SOLVED: Prompt = {
    turn: 'Solved!',
    title: 'That set is safe',
    help: 'Whatever is asked from here on, there is a way to serve it.',
    outcome: 'won',
  };
  const MISSED: Prompt = { turn: 'Not that move', title: 'Try another', help: '', outcome: 'lost' };

  const thread = componentThread();
  /** The accepted moves. An answer is added once it is marked, unless it is wrong or too slow. */
  let moves = $derived(start);
  let answer = $state.raw<Move | null>(null);
  let marked = $state.raw<Result<MarkedAnswer> | null>(null);
  let hints = $state(false);
  /** Whether the line that refutes a failed answer is being replayed. */
  let explaining = $state(false);
  /** The moves after which a clue was last asked for. */
  let cluedAt = $state.raw<readonly Move[] | null>(null);
  let frame: HTMLElement;

  const shown = $derived(answer ? [...moves, answer] : moves);
  const history = $derived(historyOf(rules, shown));
  const { position, sentences } = $derived(history);
  const marking = $derived(marked?.ok ? marked.value : null);
  const failed = $derived(marking?.mark === 'wrong' || marking?.mark === 'slow');
  const done = $derived(
    marking?.mark === 'right' && (once || position.ending?.winner === goal.side),
  );
  const left = $derived((goal.deadline ?? Infinity) - position.spent);
  const stepwise = $derived(rules.model === 'online' || rules.model === 'async');
  const clued = $derived(cluedAt === moves);
  const advice = solution('advice', () =>
    (hints || clued) && !answer && !done
      ? { settings: settingsOf(rules), position, seconds: 5 }
      : null,
  );

  /** The controls are replaced when an answer fails and when it is taken back, dropping the focus. */
  async function focus(selector: string): Promise<void> {
    await tick();
    frame.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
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
    if (failed) {
      onmiss?.();
      return focus('.retry');
    }
    if (result.ok) moves = once ? shown : [...shown, ...result.value.line];
    answer = null;
    if (!move) marked = null;
  }

  function retry(): void {
    answer = marked = null;
    explaining = false;
    void focus('h2');
  }

  function explain(): void {
    explaining = true;
    void focus('.retry');
  }

  function askForClue(): void {
    if (!clued) onmiss?.();
    cluedAt = moves;
  }

  onMount(() => {
    // A game can be resigned on the other side's turn. Retrying it then starts with that side's
    // move.
    if (turnOf(rules, position) !== goal.side) void submit(null);
  });
</script>

{#snippet progress()}
  {#if marked && !marked.ok}{marked.error.message}
  {:else if advice.value}
    <Prose text={(hints ? hintText : clueText)(history, advice.value)} />
  {:else if marking}
    <b><Prose text={markText(marking, history, goal.side, left)} /></b>
    {#if !failed}
      <Prose text={sentences.slice(sentences.length - marking.line.length).join(' ')} />
    {/if}
  {:else}{@render instructions()}{/if}
{/snippet}

{#snippet takeBack()}
  <button class="retry button primary" onclick={retry}>Take it back</button>
{/snippet}

{#snippet afterMiss()}
  <div class="choices wrap">
    {@render takeBack()}
    {#if marking?.line.length}<button class="button" onclick={explain}>Show me why</button>{/if}
  </div>
{/snippet}

<div bind:this={frame}>
  {#if marking && explaining}
    {@const line = [...shown, ...marking.line]}
    <Replay {rules} moves={line} index={shown.length} wholePage autoplay>
      {#snippet children(words)}
        <Remark bad action={takeBack}>
          <b>With best play on both sides:</b>
          <Prose text={words} />
        </Remark>
      {/snippet}
      {#snippet aside()}
        <h3>How it goes wrong</h3>
        <Line {rules} moves={line} from={moves.length} />
      {/snippet}
    </Replay>
  {:else}
    <Play
      {rules}
      moves={shown}
      sides={[goal.side]}
      advice={hints ? advice.value : null}
      {hints}
      {title}
      deadline={goal.deadline}
      closing={failed ? MISSED : done && once ? SOLVED : undefined}
      disabled={answer !== null}
      note={done ? null : progress}
      next={failed ? afterMiss : done ? solved : undefined}
      onmove={submit}
    >
      {#snippet aside()}
        <div class="stack">
          {#if !done && !failed && !hints && stepwise}
            <button class="button" aria-disabled={clued} onclick={askForClue}>
              {onmiss ? 'Give me a clue (costs a try)' : 'Give me a clue'}
            </button>
          {/if}
          {@render extra?.()}
          {#if !done}
            <label class="row">
              <input type="checkbox" bind:checked={hints} onchange={() => hints && onpeek?.()} />
              Show the answers
            </label>
          {/if}
        </div>
      {/snippet}
    </Play>
  {/if}
</div>

<style>
  .choices .button {
    flex: auto;
    padding-inline: var(--space-2);
  }
  h3 {
    margin: 0;
    font-size: 1.1em;
  }
  label {
    min-height: var(--target);
  }
</style>
