<!-- @component The user plays the adversary against a bot, prompted with a winning line. -->
<script lang="ts">
  import { sameMove, sideOf, type Move } from '../../../shared/game/move.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import { historyOf } from '../../lib/game/history.ts';
  import { LocalGame } from '../../lib/game/local-game.svelte.ts';
  import Play from '../../lib/play/Play.svelte';
  import type { Target } from './wording.ts';

  const { target, rules, line }: { target: Target; rules: Rules; line: readonly Move[] } = $props();

  const game = new LocalGame(() => ({ rules, sides: ['adversary'], bot: target.bot }));
  const { moves, position } = $derived(game);

  const ownAfter = (seq: number): number =>
    line.findIndex((move, at) => at >= seq && sideOf(move) === 'adversary');
  const sentences = $derived(historyOf(rules, line).sentences);
  const onLine = $derived(moves.every((move, seq) => line[seq] && sameMove(move, line[seq])));
  const note = $derived.by(() => {
    if (game.problem || line.length === 0 || position.ending) return game.problem;
    if (!onLine) return 'You have left the line. Play on, or take back.';
    return `Next: ${sentences[ownAfter(moves.length)] ?? ''}`;
  });
</script>

{#snippet takeBack()}
  <button class="button" aria-disabled={!game.canTakeBack} onclick={game.takeBack}>
    Take back
  </button>
{/snippet}

<Play {rules} {moves} sides={game.sides} {note} onmove={game.play}>
  {#snippet next()}
    <div class="wrap">
      <button class="button primary" onclick={game.restart}>Play again</button>
      {@render takeBack()}
    </div>
  {/snippet}
  {#snippet aside()}
    {#if !position.ending}<p>{@render takeBack()}</p>{/if}
  {/snippet}
</Play>
