<!-- @component A lesson's game, with a hint, a retry and a way past it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { unwrap } from '../../../shared/base/result.ts';
  import { sideOf } from '../../../shared/game/move.ts';
  import { checkRules } from '../../../shared/game/rules.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import { LocalGame } from '../../lib/game/local-game.svelte.ts';
  import Play from '../../lib/play/Play.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import Coach from './Coach.svelte';
  import Spotlight from './Spotlight.svelte';
  import Words from './Words.svelte';
  import { reached, type Exercise } from './chapter.ts';

  /** `debrief` follows the game, and is told whether it was played or skipped. */
  const { task, debrief }: { task: Exercise; debrief: Snippet<[boolean]> } = $props();

  /** Long enough to see a job finish before the next request comes. */
  const PAUSE_MS = 900;
  const rules = $derived(unwrap(checkRules(task.settings)));
  const game = new LocalGame(() => ({ ...task, rules, sides: [task.side], pause: PAUSE_MS }));

  let hinted = $state(false);
  let skipped = $state(false);
  const done = $derived(reached(task, game.history));
  const advised = $derived(hinted && task.advised === true);
  const advice = solution('advice', () =>
    advised && game.turn === task.side && rules.model !== 'strong'
      ? { settings: task.settings, position: game.position, seconds: 30 }
      : null,
  );
  const replies = $derived(
    game.history.sentences.slice(game.moves.findLastIndex((m) => sideOf(m) === task.side) + 1),
  );

  let hintButton = $state<HTMLElement>();

  function retry(): void {
    game.restart();
    hintButton?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
</script>

<Play
  {rules}
  moves={game.moves}
  sides={game.sides}
  advice={advice.current?.ok ? advice.current.value : null}
  hints={advised}
  onmove={game.play}
>
  {#snippet aside()}
    <Coach>
      {#if done || skipped}
        {@render debrief(done)}
      {:else}
        {#if game.position.ending}
          <Spotlight>
            <p class="notice warn"><Words text={task.slip ?? task.hint} /></p>
            <button class="button primary" onclick={retry}>Try again</button>
          </Spotlight>
        {:else if game.problem}
          <p class="notice bad" role="alert">{game.problem}</p>
        {:else if game.canTakeBack && replies.length > 0}
          <p><Prose text={replies.join(' ')} /></p>
        {:else}
          <p class="muted">Play on the board. Nothing here counts against you.</p>
        {/if}
        <div class="actions">
          <button
            class="button"
            aria-expanded={hinted}
            bind:this={hintButton}
            onclick={() => (hinted = !hinted)}
          >
            Hint
          </button>
          <button class="button" aria-disabled={!game.canTakeBack} onclick={game.takeBack}>
            Undo
          </button>
          <button class="button quiet" onclick={() => (skipped = true)}>Skip</button>
        </div>
        {#if hinted}<p class="notice" role="status"><Words text={task.hint} /></p>{/if}
      {/if}
    </Coach>
  {/snippet}
</Play>
