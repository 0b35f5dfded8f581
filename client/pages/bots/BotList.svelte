<script lang="ts">
  import { BOTS } from '../../../shared/bots/roster.ts';
  import BotLine from './BotLine.svelte';

  const TEAMS = [
    { side: 'player', title: 'Players', job: 'They choose the servers for each request.' },
    { side: 'adversary', title: 'Adversaries', job: 'They send requests and finish jobs.' },
  ] as const;
</script>

<div class="teams">
  {#each TEAMS as { side, title, job } (side)}
    <div class="card">
      <h3>{title} <span class="muted">{job}</span></h3>
      <ul>
        {#each BOTS.filter((bot) => bot.side === side) as bot (bot.name)}
          <li><BotLine {bot} /></li>
        {/each}
      </ul>
    </div>
  {/each}
</div>

<style>
  .teams {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    gap: var(--space-4);
  }

  h3 span {
    display: block;
    font: var(--text-sm) / 1.5 var(--font-text);
  }

  ul {
    padding: 0;
    list-style: none;
  }

  li {
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
