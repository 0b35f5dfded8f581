<!-- @component The user plays the adversary against a bot, prompted with a winning line. -->
<script lang="ts">
  import { sameMove, sideOf, type Move } from '../../../shared/game/move.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import Prose from '../../lib/board/Prose.svelte';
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
</script>

<div class="crib wrap">
  {#if game.problem}
    <p class="notice bad" role="alert">{game.problem}</p>
  {:else if line.length > 0}
    <p class="notice" class:warn={!onLine && !position.ending} role="status">
      {#if position.ending?.winner === 'adversary'}You beat <span translate="no">
          {target.bot}
        </span>.
      {:else if !onLine}You have left the line. Play on, or take back.
      {:else}<strong>Next:</strong> <Prose text={sentences[ownAfter(moves.length)] ?? ''} />{/if}
    </p>
  {/if}
  <button class="button" aria-disabled={!game.canTakeBack} onclick={game.takeBack}>
    Take back
  </button>
</div>
<Play {rules} {moves} sides={game.sides} onmove={game.play} />

<style>
  .crib {
    margin-bottom: var(--space-3);
  }

  p {
    flex: 1 1 10rem;
  }
</style>
