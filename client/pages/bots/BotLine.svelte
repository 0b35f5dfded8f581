<!-- @component A bot's name, its strength and how it thinks. -->
<script lang="ts">
  import type { BotEntry } from '../../../shared/bots/roster.ts';
  import Strength from '../../lib/forms/Strength.svelte';

  const { bot }: { bot: BotEntry } = $props();
</script>

<div>
  <span class="name">
    <strong translate="no">{bot.name}</strong>
    <Strength strength={bot.strength} />
  </span>
  <span class="about muted">{bot.about}</span>
</div>

<style>
  .name {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .about {
    font-size: var(--text-sm);
  }
</style>
