<!-- @component Starts a game on the lab's code against the perfect bot. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Side } from '../../../shared/game/move.ts';
  import type { Model } from '../../../shared/game/rules.ts';
  import type { NewGame } from '../../../shared/protocol/events.ts';
  import type { LabCode } from '../../lib/browser/lab-address.ts';
  import { startGame } from '../../lib/connection/start-game.ts';

  interface Props {
    labCode: LabCode;
    model: Model;
    t: number;
    side: Side;
    label?: string;
    onfail: (message: string | null) => void;
    children: Snippet;
  }
  const { labCode, model, t, side, label, onfail, children }: Props = $props();
  let starting = $state(false);

  async function start(): Promise<void> {
    if (starting) return;
    starting = true;
    const { code, sets } = labCode as Pick<NewGame, 'code' | 'sets'>;
    const seats = { adversary: 'perfect', player: 'perfect', [side]: 'human' };
    onfail(await startGame({ code, sets, model, t, ...seats }, side));
    starting = false;
  }
</script>

<button
  class="button quiet"
  aria-label={label}
  title={label}
  aria-disabled={starting}
  onclick={start}
>
  {@render children()}
</button>
