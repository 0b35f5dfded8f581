<!-- @component A chapter's game, with buttons for a hint, to undo a move and to try again. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { unwrap } from '../../../shared/base/result.ts';
  import { checkRules } from '../../../shared/game/rules.ts';
  import { LocalGame } from '../../lib/game/local-game.svelte.ts';
  import type { Prompt } from '../../lib/game/prompts.ts';
  import Play from '../../lib/play/Play.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import ChapterText from './ChapterText.svelte';
  import { reached, scriptedMove, type Exercise } from './chapter.ts';

  interface Props {
    activity: Exercise;
    intro: string;
    /** Takes the place of the intro once the goal is reached. */
    conclusion: string;
    /** Shown once the goal is reached. */
    next: Snippet;
  }
  const { activity, intro, conclusion, next: onwards }: Props = $props();

  /** It seeds the bot, so that a second try is a new game. */
  let tries = $state(0);
  const rules = $derived(unwrap(checkRules(activity.settings)));
  const game = new LocalGame(() => ({
    rules,
    start: activity.start,
    sides: [activity.side],
    bot: typeof activity.opponent === 'string' ? activity.opponent : null,
    seed: tries,
  }));

  $effect(() => {
    const move = scriptedMove(activity, game.history);
    if (move) game.play(move);
  });

  let hinted = $state(false);
  const advised = $derived(hinted && activity.advised === true);
  const advice = solution('advice', () =>
    advised && game.turn === activity.side && rules.model !== 'strong'
      ? { settings: activity.settings, position: game.position, seconds: 30 }
      : null,
  );

  /** Whether the board shows the ending, which it does a moment after the game has one. */
  let ended = $state(false);
  const done = $derived(ended && reached(activity, game.position));
  const note = $derived.by(() => {
    if (ended) return done ? activity.success : (activity.failure ?? activity.hint);
    return hinted ? activity.hint : activity.coach?.(game.position);
  });

  /** Some chapters are about a game that cannot be won. Getting far enough is then no defeat. */
  const closing = $derived<Prompt | undefined>(
    done && game.position.ending?.winner !== activity.side
      ? { turn: 'Stuck', title: 'But far enough: well done', help: '', outcome: 'over' }
      : undefined,
  );

  function noteEnding(): () => void {
    ended = true;
    return () => (ended = false);
  }

  function retry(): void {
    tries++;
    game.restart();
  }
</script>

{#snippet noteText()}<ChapterText text={note ?? ''} />{/snippet}

<Play
  {rules}
  moves={game.moves}
  sides={game.sides}
  advice={advice.value}
  hints={advised}
  {closing}
  note={game.problem ?? (note ? noteText : null)}
  onmove={game.play}
>
  {#snippet next()}
    <div class="stack" {@attach noteEnding}>
      {#if reached(activity, game.position)}{@render onwards()}
      {:else}<button class="button primary" onclick={retry}>Try again</button>{/if}
    </div>
  {/snippet}
  {#snippet aside()}
    <div class="stack">
      <p aria-live="polite"><ChapterText text={done ? conclusion : intro} /></p>
      {#if !done}
        <div class="wrap">
          <button class="button" aria-pressed={hinted} onclick={() => (hinted = !hinted)}>
            Hint
          </button>
          <button class="button" aria-disabled={!game.canTakeBack} onclick={game.takeBack}>
            Undo
          </button>
        </div>
      {/if}
    </div>
  {/snippet}
</Play>

<style>
  @media (max-width: 40rem) {
    .stack {
      gap: var(--space-2);
    }

    p {
      font-size: var(--text-sm);
      line-height: 1.4;
    }
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
