<!-- @component Whether the drafted menu can be broken, and an offer of the solver's own. -->
<script lang="ts">
  import { counted } from '../../../shared/base/words.ts';
  import { settingsOf, type Rules } from '../../../shared/game/rules.ts';
  import { attackSentence } from '../../../shared/text/moves.ts';
  import Prose from '../board/Prose.svelte';
  import type { Menu } from '../game/menu-draft.ts';
  import { solution } from '../solver/solution.svelte.ts';

  interface Props {
    rules: Rules;
    menu: Menu;
    onchoose: (menu: Menu) => void;
  }
  let { rules, menu, onchoose }: Props = $props();

  const question = $derived({ settings: settingsOf(rules), seconds: 10 });
  const attack = solution('menuAttack', () => (menu.length > 0 ? { ...question, menu } : null));
  const best = solution('holdingMenu', () => question);
  const holds = $derived(attack.pending || attack.problem ? null : attack.value === null);
</script>

<div
  class="notice row wrap"
  class:good={holds}
  class:bad={holds === false}
  role="group"
  aria-label="Hints"
>
  <p role="status">
    <b>Hint.</b>
    {#if menu.length === 0}Add some sets to see whether they would hold.
    {:else if attack.pending}Trying to break this menu…
    {:else if attack.problem}{attack.problem.message}
    {:else if attack.value}
      This menu breaks. <Prose text={attackSentence(rules.code, attack.value)} />
    {:else}This menu holds, whatever the adversary picks.{/if}
  </p>
  {#if best.pending}
    <p>Looking for a menu that holds…</p>
  {:else if best.problem}
    <p>{best.problem.message}</p>
  {:else if best.value}
    {@const found = best.value}
    <button type="button" class="button" onclick={() => onchoose(found)}>
      Use the solver’s menu
    </button>
  {:else}
    <p>No menu holds for {counted(rules.t, 'request')} on this code.</p>
  {/if}
</div>

<style>
  div {
    gap: 0.5em 1em;
    font-size: 0.875em;
  }
  p {
    flex: 1 1 18em;
  }
</style>
