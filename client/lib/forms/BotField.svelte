<!-- @component Chooses a side's bot, from easy to flawless. -->
<script lang="ts">
  import { BOTS } from '../../../shared/bots/roster.ts';
  import { strengthText } from './Strength.svelte';
  import type { Side } from '../../../shared/game/move.ts';

  let { side, value = $bindable() }: { side: Side; value: string } = $props();
  const id = $props.id();
  const bots = $derived(BOTS.filter((bot) => bot.side === side));
</script>

<div class="field">
  <label for={id}>Bot for the {side}</label>
  <select {id} aria-describedby="{id}-about" bind:value>
    {#each bots as { name, strength } (name)}<option value={name} translate="no">
        {name} · {strengthText(strength)}
      </option>{/each}
  </select>
  <small id="{id}-about">{bots.find(({ name }) => name === value)?.about}</small>
</div>

<style>
  select {
    width: 100%;
  }
</style>
