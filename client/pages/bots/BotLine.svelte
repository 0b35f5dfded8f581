<!-- @component A bot's name, its strength and how it thinks. -->
<script lang="ts">
  import type { BotEntry } from '../../../shared/bots/roster.ts';
  import Strength from '../../lib/forms/Strength.svelte';

  const { bot }: { bot: BotEntry } = $props();
</script>

<div>
  <span class="row wrap">
    <strong translate="no">{bot.name}</strong>
    <Strength strength={bot.strength} />
  </span>
  <span class="muted small">{bot.about}</span>
</div>
