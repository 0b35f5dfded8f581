<script lang="ts">
  import type { Move, Side } from '../../shared/game/move.ts';

  const { side, onresign }: { side: Side; onresign: (move: Move) => void } = $props();
  let armed = $state(false);

  function press(): void {
    if (armed) onresign({ type: 'resign', side });
    armed = !armed;
  }
</script>

<button class="button" class:armed onclick={press} onblur={() => (armed = false)}>
  <span aria-live="polite">{armed ? 'Really resign?' : 'Resign'}</span>
</button>

<style>
  .armed {
    border-color: var(--bad);
    color: var(--bad);
  }
</style>
