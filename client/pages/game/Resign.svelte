<script lang="ts">
  import type { Move, Side } from '../../../shared/game/move.ts';

  interface Props {
    side: Side;
    /** Whether an earlier move is still on its way. */
    waiting: boolean;
    onresign: (move: Move) => void;
  }

  const { side, waiting, onresign }: Props = $props();
  let armed = $state(false);

  function press(): void {
    if (waiting) return;
    if (armed) onresign({ type: 'resign', side });
    armed = !armed;
  }
</script>

<button
  class="button"
  class:armed
  aria-disabled={waiting}
  onclick={press}
  onblur={() => (armed = false)}
>
  <span aria-live="polite">{armed ? 'Really resign?' : 'Resign'}</span>
</button>

<style>
  .armed {
    border-color: var(--bad);
    color: var(--bad);
  }
</style>
