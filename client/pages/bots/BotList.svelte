<script lang="ts">
  import { BOTS } from '../../../shared/bots/roster.ts';
  import BotLine from './BotLine.svelte';

  const TEAMS = [
    { side: 'player', title: 'Players', job: 'They choose the servers for each request.' },
    { side: 'adversary', title: 'Adversaries', job: 'They send requests and finish jobs.' },
  ] as const;
</script>

<div class="teams columns">
  {#each TEAMS as { side, title, job } (side)}
    <div class="card">
      <h3>{title} <span class="muted">{job}</span></h3>
      <ul class="plain-list">
        {#each BOTS.filter((bot) => bot.side === side) as bot (bot.name)}
          <li><BotLine {bot} /></li>
        {/each}
      </ul>
    </div>
  {/each}
</div>

<style>
  .teams {
    --column: 20rem;
  }

  h3 span {
    display: block;
    font: var(--text-sm) / 1.5 var(--font-text);
  }

  li {
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
