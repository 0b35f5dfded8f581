<!-- @component A game on the board: shows its moves, and turns the viewer's picks into the next. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { columnLabel } from '../../shared/codes/labels.ts';
  import type { Move, Side } from '../../shared/game/move.ts';
  import { turnOf } from '../../shared/game/position.ts';
  import { play } from '../../shared/game/referee.ts';
  import type { Rules } from '../../shared/game/rules.ts';
  import type { Advice } from '../../shared/game/value.ts';
  import Prose from '../board/Prose.svelte';
  import Rack from '../board/Rack.svelte';
  import Slots from '../board/Slots.svelte';
  import AdversaryPanel from './AdversaryPanel.svelte';
  import Banner from './Banner.svelte';
  import Blocked from './Blocked.svelte';
  import { addRequest, draftOf, emptyDraft, serviceMove, toggleServer } from './draft.ts';
  import HintList from './HintList.svelte';
  import { activeJobs, historyOf, type History } from './history.ts';
  import Ledger from './Ledger.svelte';
  import { announcement, promptOf } from './narration.ts';
  import PlayerPanel from './PlayerPanel.svelte';
  import { tallyOf } from './sums.ts';
  import { draftedJobs, ticketsOf } from './tickets.ts';

  interface Props {
    rules: Rules;
    moves: readonly Move[];
    /** The sides that this viewer controls; none to watch or replay. */
    sides: readonly Side[];
    /** Hints for the position after `moves`. */
    advice?: Advice | null;
    disabled?: boolean;
    /** Called only with a move that the referee accepts. */
    onmove?: (move: Move) => void;
  }
  let { rules, moves, sides, advice = null, disabled = false, onmove }: Props = $props();

  // Outside the reactive state: it only saves folding the same moves again.
  const memo: { last?: History } = {};
  const history = $derived((memo.last = historyOf(rules, moves, memo.last)));
  const position = $derived(history.position);
  let draft = $derived(emptyDraft(history.position));

  const batch = $derived(rules.model === 'batch');
  const turn = $derived(turnOf(rules, position));
  const mine = $derived(turn !== null && sides.includes(turn));
  const locked = $derived(disabled || !mine || history.flaw !== null);
  /** Whose controls are shown. They stay while the opponent moves, so that focus can stay too. */
  const seat = $derived(turn && (mine ? turn : (sides[0] ?? null)));
  const serving = $derived(mine && turn === 'player');
  const ownAdvice = $derived(mine ? advice : null);
  const prompt = $derived(promptOf(rules, position, sides));
  const picked = $derived(draft.sets.flat());
  const refusal = $derived(history.flaw ?? draft.refusal);
  const active = $derived(activeJobs(history));

  function attempt(move: Move): void {
    const ruling = play(rules, position, move);
    draft = { ...draft, refusal: ruling.ok ? null : ruling.error.message };
    if (ruling.ok) onmove?.(move);
  }

  function onsymbol(symbol: number): void {
    if (batch) draft = addRequest(rules, draft, symbol);
    else attempt({ type: 'request', symbol });
  }

  function onslot(slot: number): void {
    const job = active.find((each) => each.slot === slot);
    if (job) attempt({ type: 'finish', columns: job.columns });
    else if (serving) draft = { ...draft, current: slot };
    else draft = { ...draft, symbols: draft.symbols.toSpliced(slot, 1), refusal: null };
  }

  let table = $state<HTMLElement>();
  let banner = $state<Banner>();

  // A move may take away the control that made it. Focus then goes to the words above the board.
  $effect.pre(() => {
    void [draft, advice];
    const focused = document.activeElement;
    if (table?.contains(focused)) void tick().then(() => focused?.isConnected || banner?.focus());
  });
</script>

<div class="play">
  <div class="layout">
    <div class="table card" bind:this={table}>
      <Banner {history} {prompt} {mine} bind:this={banner} />
      <div>
        <p class="caption">
          Requests, {rules.model === 'async' ? `up to ${rules.t} at a time` : `${rules.t} in all`}
        </p>
        <Slots
          t={rules.t}
          tickets={ticketsOf(history, draft, seat, ownAdvice)}
          {locked}
          roomy={batch
            ? seat !== null
            : rules.model === 'async' && seat !== null && sides.includes('adversary')}
          onact={onslot}
        />
      </div>
      <div>
        <p class="caption">Servers, and what each holds</p>
        <Rack
          n={rules.code.n}
          label={(column) => columnLabel(rules.code, column)}
          jobs={batch && serving ? draftedJobs(draft) : active}
          {picked}
          locked={locked || !serving}
          onpick={(column) => (draft = toggleServer(rules, position, draft, column))}
        />
      </div>
      <div class="controls" class:docked={picked.length > 0}>
        {#if seat === 'adversary'}
          <AdversaryPanel
            {rules}
            advice={ownAdvice}
            {locked}
            full={active.length + draft.symbols.length >= rules.t}
            {onsymbol}
            onsend={() => attempt({ type: 'batch', symbols: draft.symbols })}
          />
        {:else if seat === 'player'}
          <PlayerPanel
            {rules}
            tally={serving
              ? tallyOf(rules, position.pending[draft.current], draft.sets[draft.current])
              : null}
            ready={serving && play(rules, position, serviceMove(rules, draft)).ok}
            {locked}
            onserve={() => attempt(serviceMove(rules, draft))}
          />
        {:else if position.ending?.reason === 'blocked'}
          <Blocked {history} />
        {/if}
        {#if refusal}
          <p class="notice warn" role="alert"><Prose text={refusal} /></p>
        {/if}
      </div>
      {#if advice && turn}
        <HintList
          {history}
          {advice}
          listed={batch || serving || !mine}
          {locked}
          onchoose={(move) => (draft = draftOf(position, move))}
        />
      {/if}
    </div>
    <Ledger {history} />
  </div>
  <p class="visually-hidden" aria-live="polite" aria-atomic="true">
    {announcement(history.sentences, prompt, turn)}
  </p>
</div>

<style>
  .play {
    container-type: inline-size;
  }
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.5em 2em;
  }
  @container (min-width: 56em) {
    .layout {
      grid-template-columns: minmax(0, 1fr) 18.5em;
    }
  }
  .table,
  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em;
  }
  .table {
    --inset: clamp(0.75rem, 2.5vw, 1.5rem);
    container-type: inline-size;
    gap: clamp(0.75em, 2vw, 1.1em);
    padding: var(--inset);
  }
  .controls:not(:has(> :global(*))) {
    display: none;
  }
  /* With many servers on a small screen, the sum and its button stay in view. */
  @media (min-height: 32rem) {
    .docked {
      position: sticky;
      bottom: 0;
      margin-block: -0.5em;
      padding-block: 0.5em;
      background: var(--surface);
    }
  }
  .caption {
    display: flex;
    align-items: center;
    gap: 0.75em;
    margin: 0 0 0.75em;
    color: var(--muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  .caption::before,
  .caption::after {
    content: '';
    flex: 1;
    border-top: 1px solid var(--line);
  }
  .notice {
    margin: 0;
  }
</style>
