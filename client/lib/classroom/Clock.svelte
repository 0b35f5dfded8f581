<!-- @component The seconds left for the move to come, if it is timed. -->
<script lang="ts">
  import type { LiveGame } from '../connection/live-game.svelte.ts';

  const TICK_MS = 200;
  const URGENT_SECONDS = 5;

  const { game }: { game: LiveGame } = $props();
  const endsAt = $derived(game.clock?.seq === game.moves.length ? game.clock.endsAt : null);
  let now = $state(0);
  const seconds = $derived(endsAt === null ? null : Math.max(0, Math.ceil((endsAt - now) / 1000)));

  $effect.pre(() => {
    if (endsAt === null) return;
    now = performance.now();
    const timer = setInterval(() => (now = performance.now()), TICK_MS);
    return () => clearInterval(timer);
  });
</script>

{#if seconds !== null}
  <span
    role="timer"
    translate="no"
    aria-label="Time left for this move"
    class:urgent={seconds <= URGENT_SECONDS}
  >
    {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
  </span>
{/if}

<style>
  span {
    flex: none;
    font-size: 1.5em;
    font-variant-numeric: tabular-nums;
    font-weight: 700;
  }

  .urgent {
    color: var(--bad);
  }
</style>
