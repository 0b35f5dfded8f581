<!-- @component The page of a game, hosted or local: the heading, the board, and what goes beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { counted } from '../../../shared/base/words.ts';
  import { opponent, SIDES, type Move, type Side } from '../../../shared/game/move.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import type { Advice } from '../../../shared/game/value.ts';
  import type { Table } from '../../../shared/protocol/events.ts';
  import Verdict from '../../lib/forms/Verdict.svelte';
  import type { GameHistory } from '../../lib/game/history.ts';
  import { gameTitle } from '../../lib/my-games/wording.ts';
  import Play from '../../lib/play/Play.svelte';
  import BoardHeading from '../../lib/ui/BoardHeading.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import About from './About.svelte';
  import Ending, { type Action } from './Ending.svelte';
  import Resign from './Resign.svelte';
  import Seats from './Seats.svelte';

  interface Props {
    history: GameHistory;
    table: Pick<Table, 'name' | 'seats' | 'spectators' | 'hints' | 'verdict'>;
    /** The sides that are played on this page. */
    sides: readonly Side[];
    advice: Advice | null;
    /** Whether a move is still on its way to the server. */
    waiting?: boolean;
    reconnecting?: boolean;
    /** What has gone wrong, if anything. */
    problem: string | null;
    /** What can follow the game, the likeliest first. */
    actions: readonly Action[];
    reviewPath: string;
    /** Takes the place of the board. */
    instead?: Snippet;
    /** Goes first beside the board. */
    urgent?: Snippet;
    /** Goes beside the board, after the game's controls. */
    more?: Snippet;
    onmove: (move: Move) => void;
    onhints: (on: boolean) => void;
  }

  const { history, table, sides, advice, waiting = false, problem, ...rest }: Props = $props();

  const { rules, moves, position } = $derived(history);
  const title = $derived(gameTitle({ ...rules, n: rules.code.n }));
  const turn = $derived(turnOf(rules, position));
  const ownTurn = $derived(turn !== null && sides.includes(turn));
  const bots = $derived(SIDES.map((side) => table.seats[side].bot));
  const twoPeople = $derived(bots.every((bot) => !bot));

  function switchHints(event: Event & { currentTarget: HTMLInputElement }): void {
    // The checkbox follows the table, so that both seats of a hosted game see the same state.
    event.currentTarget.checked = table.hints;
    rest.onhints(!table.hints);
  }
</script>

<Title text={ownTurn ? `Your move · ${title}` : title} />

<BoardHeading>
  {title}
  {#snippet end()}
    <span role="status">
      {#if rest.reconnecting}<span class="badge warn">Reconnecting…</span>{/if}
    </span>
  {/snippet}
</BoardHeading>

{#if rest.instead}
  {@render rest.instead()}
{:else}
  <Play
    {rules}
    {moves}
    {sides}
    {advice}
    disabled={waiting}
    hints={table.hints}
    note={problem}
    onmove={rest.onmove}
  >
    {#snippet next()}
      <Ending
        actions={[
          ...rest.actions,
          { label: 'Review', path: rest.reviewPath },
          { label: 'New game', path: './' },
        ]}
      />
    {/snippet}
    {#snippet aside()}
      <div class="aside stack gap-2">
        {@render rest.urgent?.()}
        <Seats seats={table.seats} {sides} {turn} />
        {#if turn && sides.length > 0}
          <div class="row wrap spread">
            <label class="row">
              <input type="checkbox" checked={table.hints} onchange={switchHints} />
              {twoPeople ? 'Hints for both sides' : 'Hints'}
            </label>
            <Resign side={ownTurn ? turn : opponent(turn)} {waiting} onresign={rest.onmove} />
          </div>
        {:else if turn && table.hints}
          <p><span class="badge">Hints are on</span></p>
        {/if}
        <p class="muted small">
          From the start: <Verdict settings={rules} value={table.verdict} seated={bots} />
        </p>
        {#if table.spectators > 0}
          <p class="muted small">
            {counted(table.spectators, 'spectator')}{sides.length > 0 ? '' : ', counting you'}
          </p>
        {/if}
        <div>
          {@render rest.more?.()}
          <About {rules} {table} />
        </div>
      </div>
    {/snippet}
  </Play>
{/if}

<style>
  .aside {
    margin-bottom: var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  .aside :global(details) {
    border-top: 1px solid var(--line);
  }

  .aside :global(summary) {
    padding-block: 0.75em;
    font-size: 0.9375em;
  }

  label {
    min-height: var(--target);
  }
</style>
