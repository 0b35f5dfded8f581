<!-- @component A joined game: the board, the seats, and the invite or the rematch. -->
<script lang="ts">
  import { codeName } from '../../../shared/codes/labels.ts';
  import { ruleLabel } from '../../../shared/codes/set-rule.ts';
  import { turnOf } from '../../../shared/game/position.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import type { Table } from '../../../shared/protocol/events.ts';
  import { LEVEL_WORDS, modelLine } from '../../../shared/text/levels.ts';
  import { verdictWords } from '../../../shared/text/verdicts.ts';
  import type { Connection } from '../../lib/connection/connection.svelte.ts';
  import { liveAdvice } from '../../lib/connection/live-advice.svelte.ts';
  import type { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import Verdict from '../../lib/forms/Verdict.svelte';
  import { historyOf, type GameHistory } from '../../lib/game/history.ts';
  import Play from '../../lib/play/Play.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import Invite from './Invite.svelte';
  import Rematch from './Rematch.svelte';
  import Resign from './Resign.svelte';
  import Seats from './Seats.svelte';

  interface Props {
    game: LiveGame;
    rules: Rules;
    table: Table;
    status: Connection['status'];
    onsit: (token: string) => void;
  }

  const { game, rules, table, status, onsit }: Props = $props();

  const name = $derived(codeName({ ...rules.code, q: rules.code.field.q, name: table.name }));
  const legal = $derived(rules.sets === 'all' ? '' : `, ${ruleLabel(rules.sets)}`);
  let known: GameHistory | undefined;
  const history = $derived.by(() => {
    known = historyOf(rules, game.moves, known);
    return known;
  });
  const turn = $derived(turnOf(rules, history.position));
  const ownTurn = $derived(turn !== null && turn === game.side);
  const favourite = $derived(verdictWords(rules, table.verdict).winner);
  const online = $derived(status === 'connected');

  const hint = liveAdvice(() => (table.hints && ownTurn && online ? game : null));

  function switchHints(event: MouseEvent): void {
    // The checkbox changes only when the server confirms, so both seats always see the same state.
    event.preventDefault();
    void game.switchHints(!table.hints);
  }
</script>

<Title text={ownTurn ? `Your move · ${name}` : name} />

<div class="stack">
  <div class="top">
    <h1 class="wrap flush">
      <span translate="no">{name}</span>
      <span class="muted">
        {LEVEL_WORDS[rules.model].title}, <var translate="no">t</var> = {rules.t}{legal}
      </span>
    </h1>
    <span class="badge {online ? 'good' : 'warn'}" role="status">
      {online ? 'Connected' : 'Reconnecting…'}
    </span>
  </div>

  {#if turn}<Invite {game} {table} {onsit} />{:else}<Rematch {game} {rules} {table} />{/if}

  {#if !online && game.unsent}
    <p class="notice warn" role="status">Your move will be sent when the connection is back.</p>
  {/if}
  {#if game.problem}<p class="notice bad" role="alert">{game.problem.message}</p>{/if}
  <Play
    {rules}
    moves={game.moves}
    sides={game.side ? [game.side] : []}
    advice={hint.current}
    disabled={game.unsent !== null}
    hints={table.hints}
    onmove={(move) => game.move(move)}
  >
    {#snippet aside()}
      <div class="aside stack">
        <Seats {game} {table} {turn} {favourite} {onsit} />
        {#if turn && game.side}
          <div class="row wrap spread">
            <label>
              <input type="checkbox" checked={table.hints} onclick={switchHints} /> Hints for both sides
            </label>
            <Resign
              side={game.side}
              waiting={game.unsent !== null}
              onresign={(move) => game.move(move)}
            />
          </div>
        {:else if turn && table.hints}
          <p><span class="badge">Hints are on</span></p>
        {/if}
        <p class="muted small">
          <span class="model">{modelLine(rules.model, rules.t)}</span>
          From the start:
          <Verdict
            settings={rules}
            value={table.verdict}
            seated={Object.values(table.seats).map((seat) => seat.bot)}
          />
        </p>
      </div>
    {/snippet}
  </Play>
</div>

<style>
  .top {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: var(--space-1) var(--space-3);
  }

  h1 {
    align-items: baseline;
    gap: 0 var(--space-3);
    font-size: var(--text-xl);
  }

  h1 .muted {
    font-size: var(--text-lg);
    font-weight: 400;
    letter-spacing: 0;
  }

  .aside {
    margin-bottom: var(--space-4);
    padding-bottom: var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  /* Stays in sight when the board is scrolled to. */
  .badge.warn {
    position: fixed;
    z-index: 2;
    top: var(--space-3);
    left: 50%;
    padding: var(--space-1) var(--space-4);
    border: 1px solid;
    font-size: var(--text-sm);
    transform: translateX(-50%);
  }

  .model {
    display: block;
  }

  label {
    padding-block: var(--space-2);
  }
</style>
