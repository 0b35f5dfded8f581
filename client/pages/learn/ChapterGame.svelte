<!-- @component A chapter's game, with buttons for a hint, to try again and to skip it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { unwrap } from '../../../shared/base/result.ts';
  import { sideOf } from '../../../shared/game/move.ts';
  import { checkRules } from '../../../shared/game/rules.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import { LocalGame } from '../../lib/game/local-game.svelte.ts';
  import Play from '../../lib/play/Play.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import AutoFocus from './AutoFocus.svelte';
  import ChapterText from './ChapterText.svelte';
  import GuidanceCard from './GuidanceCard.svelte';
  import { reached, type Exercise } from './chapter.ts';

  /** `feedback` is shown after the game, and is told whether it was played or skipped. */
  const { activity, feedback }: { activity: Exercise; feedback: Snippet<[boolean]> } = $props();

  /** Long enough to see a job finish before the next request comes. */
  const PAUSE_MS = 900;
  const rules = $derived(unwrap(checkRules(activity.settings)));
  const game = new LocalGame(() => ({
    ...activity,
    rules,
    sides: [activity.side],
    pause: PAUSE_MS,
  }));

  let hinted = $state(false);
  let skipped = $state(false);
  const done = $derived(reached(activity, game.history));
  const advised = $derived(hinted && activity.advised === true);
  const advice = solution('advice', () =>
    advised && game.turn === activity.side && rules.model !== 'strong'
      ? { settings: activity.settings, position: game.position, seconds: 30 }
      : null,
  );
  const replies = $derived(
    game.history.sentences.slice(game.moves.findLastIndex((m) => sideOf(m) === activity.side) + 1),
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
  advice={advice.value}
  hints={advised}
  onmove={game.play}
>
  {#snippet aside()}
    <GuidanceCard>
      {#if done || skipped}
        {@render feedback(done)}
      {:else}
        {#if game.position.ending}
          <AutoFocus>
            <p class="notice warn"><ChapterText text={activity.failure ?? activity.hint} /></p>
            <button class="button primary" onclick={retry}>Try again</button>
          </AutoFocus>
        {:else if game.problem}
          <p class="notice bad" role="alert">{game.problem}</p>
        {:else if game.canTakeBack && replies.length > 0}
          <p><Prose text={replies.join(' ')} /></p>
        {:else}
          <p class="muted">Play on the board. Nothing here counts against you.</p>
        {/if}
        <div class="wrap">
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
        {#if hinted}<p class="notice" role="status"><ChapterText text={activity.hint} /></p>{/if}
      {/if}
    </GuidanceCard>
  {/snippet}
</Play>
