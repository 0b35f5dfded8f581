<script lang="ts">
  import { counted } from '../../../shared/base/words.ts';
  import { checkBot } from '../../../shared/bots/roster.ts';
  import { opponent, SIDES, type Side } from '../../../shared/game/move.ts';
  import type { Table } from '../../../shared/protocol/events.ts';
  import type { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import { seatTokens } from '../../lib/connection/seat-tokens.ts';
  import Strength from '../../lib/forms/Strength.svelte';
  import TextWithName from '../../lib/ui/TextWithName.svelte';

  interface Props {
    game: LiveGame;
    table: Table;
    turn: Side | null;
    /** Who wins from the start under best play, if that is known. */
    favourite: Side | null;
    onsit: (token: string) => void;
  }

  const { game, table, turn, favourite, onsit }: Props = $props();
  // This browser's token for the other seat. It is read at each new table, as another tab may have
  // sat down.
  const spare = $derived(seatTokens(table.game).held.find((token) => token !== game.token));

  function holder(side: Side): string {
    const { bot, taken, present } = table.seats[side];
    if (bot) return `Bot: ${bot}`;
    if (side === game.side) return 'You';
    if (!taken) return 'Waiting for someone';
    return present ? 'Here' : 'Away';
  }
</script>

<section class="row wrap" aria-label="Seats">
  <ul class="row wrap" class:with-bot={SIDES.some((side) => table.seats[side].bot)}>
    {#each SIDES as side (side)}
      {@const bot = checkBot(table.seats[side].bot ?? '', side)}
      <li class="row" class:moving={side === turn}>
        <span class="light" class:present={table.seats[side].present}></span>
        <div>
          <strong>{side}</strong>
          <span class="muted">
            <TextWithName text={holder(side)} name={table.seats[side].bot} />
          </span>
          {#if bot.ok}<Strength strength={bot.value.strength} /><span class="about muted">
              {bot.value.about}
              {#if bot.value.strength === 'unbeatable' && favourite === opponent(side)}
                In this game, best play beats it.
              {/if}
            </span>{/if}
        </div>
        {#if side === turn}<span class="visually-hidden">to move</span>{/if}
      </li>
    {/each}
  </ul>
  {#if table.spectators > 0}
    <small class="muted">
      {counted(table.spectators, 'spectator')}{game.side ? '' : ', counting you'}
    </small>
  {/if}
  {#if spare && game.side}
    <button class="button quiet" onclick={() => onsit(spare)}>
      Switch to the {opponent(game.side)}
    </button>
  {/if}
</section>

<style>
  section,
  ul {
    margin: 0;
    padding: 0;
  }

  li {
    padding: var(--space-1) var(--space-3);
    border-radius: var(--radius);
    font-size: var(--text-sm);
  }

  .with-bot li {
    flex-basis: 100%;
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

  .about {
    display: block;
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
