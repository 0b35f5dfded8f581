<!-- @component The reader plays the adversary against a bot, with a winning line as a crib. -->
<script lang="ts">
  import { sameMove, sideOf, type Move } from '../../shared/game/move.ts';
  import { turnOf } from '../../shared/game/position.ts';
  import type { Rules } from '../../shared/game/rules.ts';
  import Prose from '../board/Prose.svelte';
  import { historyOf } from '../play/history.ts';
  import Play from '../play/Play.svelte';
  import { solution } from '../solver/solution.svelte.ts';
  import type { Target } from './weakness.ts';

  const { target, rules, line }: { target: Target; rules: Rules; line: readonly Move[] } = $props();

  let moves = $state.raw<readonly Move[]>([]);
  const position = $derived(historyOf(rules, moves).position);
  const reply = solution('botReply', () =>
    turnOf(rules, position) === 'player' ? { target, position, seq: moves.length } : null,
  );
  $effect(() => {
    if (reply.current?.ok) moves = [...moves, reply.current.value];
  });

  const ownAfter = (seq: number): number =>
    line.findIndex((move, at) => at >= seq && sideOf(move) === 'adversary');
  const sentences = $derived(historyOf(rules, line).sentences);
  const onLine = $derived(moves.every((move, seq) => line[seq] && sameMove(move, line[seq])));

  function takeBack(): void {
    const last = moves.findLastIndex((move) => sideOf(move) === 'adversary');
    moves = moves.slice(0, Math.max(0, last));
  }
</script>

<div class="crib">
  {#if reply.current?.ok === false}
    <p class="notice bad" role="alert">{reply.current.error.message}</p>
  {:else if line.length > 0}
    <p class="notice" class:warn={!onLine && !position.ending} role="status">
      {#if position.ending?.winner === 'adversary'}You beat {target.bot}.
      {:else if !onLine}You have left the line. Play on, or take back.
      {:else}<strong>Next:</strong> <Prose text={sentences[ownAfter(moves.length)] ?? ''} />{/if}
    </p>
  {/if}
  <button class="button" aria-disabled={moves.length === 0} onclick={takeBack}>Take back</button>
</div>
<Play {rules} {moves} sides={['adversary']} onmove={(move) => (moves = [...moves, move])} />

<style>
  .crib {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin-bottom: var(--space-3);
  }

  p {
    flex: 1 1 10rem;
    margin: 0;
  }
</style>
