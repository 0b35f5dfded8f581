<!-- @component A variation in which the user plays both sides. A move replaces all later ones. -->
<script lang="ts">
  import { SIDES, type Move } from '../../../shared/game/move.ts';
  import { settingsOf, type Rules } from '../../../shared/game/rules.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import { historyOf } from '../../lib/game/history.ts';
  import Replay from '../../lib/replay/Replay.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import Share from './Share.svelte';

  interface Props {
    rules: Rules;
    start: readonly Move[];
    /** How many of those moves are on the board at first. */
    from: number;
  }
  const { rules, start, from }: Props = $props();

  let moves = $derived(start);
  let index = $derived(from);
  const { position } = $derived(historyOf(rules, moves.slice(0, index)));
  const advice = solution('advice', () => ({ settings: settingsOf(rules), position, seconds: 5 }));

  function onmove(move: Move): void {
    moves = [...moves.slice(0, index), move];
    index = moves.length;
  }
</script>

<Replay {rules} {moves} bind:index sides={SIDES} advice={advice.value} {onmove} wholePage>
  {#snippet children(words)}<Prose text={words} /> You move for both sides.{/snippet}
  {#snippet aside()}<Share {rules} {moves} at={index} />{/snippet}
</Replay>
