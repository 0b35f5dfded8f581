<script lang="ts">
  import { checkBot } from '../../../shared/bots/roster.ts';
  import { SIDES, type Side } from '../../../shared/game/move.ts';
  import type { Table } from '../../../shared/protocol/events.ts';
  import Strength from '../../lib/forms/Strength.svelte';

  interface Props {
    seats: Table['seats'];
    /** The sides that are played on this page. */
    sides: readonly Side[];
    turn: Side | null;
  }

  const { seats, sides, turn }: Props = $props();

  function holder(side: Side): string {
    const { bot, taken, present } = seats[side];
    if (bot) return 'Bot';
    if (sides.includes(side)) return sides.length > 1 ? 'At this device' : 'You';
    if (!taken) return 'Not here yet';
    return present ? 'Here' : 'Away';
  }
</script>

<ul class="wrap plain-list flush" aria-label="Seats">
  {#each SIDES as side (side)}
    {@const bot = checkBot(seats[side].bot ?? '', side)}
    <li class="row" class:moving={side === turn}>
      <span class="light" class:present={seats[side].present}></span>
      <div>
        <strong>{side}</strong>
        <span class="muted">{holder(side)}</span>
        {#if bot.ok}<Strength strength={bot.value.strength} />{/if}
      </div>
      {#if side === turn}<span class="visually-hidden">to move</span>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    gap: var(--space-1);
  }

  li {
    flex: 1 1 auto;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    font-size: var(--text-sm);
  }

  .moving {
    background: var(--accent-soft);
  }

  strong {
    display: block;
    font-size: var(--text-md);
    line-height: 1.25;
    text-transform: capitalize;
  }

  .light {
    flex: none;
    width: 0.625rem;
    height: 0.625rem;
    border: 2px solid var(--edge);
    border-radius: 50%;
  }

  .present {
    border-color: var(--good);
    background: var(--good);
  }
</style>
