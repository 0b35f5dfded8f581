<!-- @component A game after the given moves: the prompt, the board and the details beside it. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { opponent, type Move, type Side } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import type { Advice } from '../../../shared/game/value.ts';
  import Prose from '../board/Prose.svelte';
  import { historyOf, type GameHistory } from '../game/history.ts';
  import { announcement, promptOf, type Prompt } from '../game/prompts.ts';
  import Banner from './Banner.svelte';
  import Board from './Board.svelte';
  import GameDetails from './GameDetails.svelte';
  import MenuDrafter from './MenuDrafter.svelte';

  interface Props {
    rules: Rules;
    moves: readonly Move[];
    /** The sides that this viewer controls; none to watch or replay. */
    sides: readonly Side[];
    /** Hints for the position after `moves`. */
    advice?: Advice | null;
    /** Whether to give hints while a menu is drafted, which `advice` does not cover. */
    hints?: boolean;
    disabled?: boolean;
    /** Replaces the usual prompt, for an exercise that stops before the game ends. */
    closing?: Prompt;
    /** A sentence or two under the controls, in place of the usual help. */
    note?: string | null;
    /** What to do next. It takes the place of the controls once the game is over or `closing`. */
    next?: Snippet;
    /** Goes beside the board, or below it on a narrow screen. */
    aside?: Snippet;
    /** Called only with a move that the referee accepts. */
    onmove?: (move: Move) => void;
  }
  let {
    rules,
    moves,
    sides,
    advice = null,
    hints = false,
    disabled,
    closing,
    note,
    next,
    aside,
    onmove,
  }: Props = $props();

  // This cache only avoids replaying the same moves, so it is kept out of the reactive state.
  const memo: { last?: GameHistory } = {};
  const history = $derived((memo.last = historyOf(rules, moves, memo.last)));
  const position = $derived(history.position);
  const turn = $derived(turnOf(rules, position));
  const mine = $derived(turn !== null && sides.includes(turn));
  const locked = $derived(disabled || !mine || history.flaw !== null);
  const prompt = $derived(closing ?? promptOf(rules, position, sides));
  const lost = $derived(sides.length === 1 && position.ending?.winner === opponent(sides[0]));

  let boardCard = $state<HTMLElement>();
  let banner = $state<Banner>();

  // A move may remove the control that made it. The focus then goes to the banner.
  function keepFocus(): void {
    const focused = document.activeElement;
    if (boardCard?.contains(focused))
      void tick().then(() => focused?.isConnected || banner?.focus());
  }

  /** Scrolls back up to the board, since the menu's button is below a long list. */
  function playMenu(move: Move): void {
    onmove?.(move);
    boardCard?.scrollIntoView();
  }

  $effect.pre(() => {
    void [history, advice];
    keepFocus();
  });
</script>

<div class="play">
  <div class="layout wrap">
    <div class="table card stack" bind:this={boardCard}>
      <Banner {history} {prompt} {mine} {lost} bind:this={banner} />
      {#if rules.model === 'strong' && mine && turn === 'player'}
        <MenuDrafter {rules} {hints} {locked} onmove={playMenu} onredraw={keepFocus} />
      {:else}
        <Board {history} {sides} {turn} {mine} {advice} {locked} {onmove} onredraw={keepFocus} />
      {/if}
      {#if note}<p><Prose text={note} /></p>{/if}
      {#if position.ending || closing}{@render next?.()}{/if}
    </div>
    <div class="side">
      {@render aside?.()}
      <GameDetails {history} />
    </div>
  </div>
  <p class="visually-hidden" aria-live="polite" aria-atomic="true">
    <Prose text={announcement(history.sentences, prompt, turn)} />
  </p>
</div>

<style>
  .play,
  .layout > * {
    min-width: 0;
  }
  /* The side column goes below the table when the two do not fit in a row. */
  .layout {
    align-items: flex-start;
    gap: 1.5em 2em;
  }
  .side {
    flex: 1 1 18.5em;
  }
  .table {
    --inset: clamp(0.75rem, 2.5vw, 1.5rem);
    flex: 9999 1 35.5em;
    gap: clamp(0.75em, 2vw, 1.1em);
    padding: var(--inset);
  }
</style>
