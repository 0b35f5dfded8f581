<!-- @component The requests, the servers and the controls: turns the viewer's picks into a move. -->
<script lang="ts">
  import { withoutAt } from '../../../shared/base/arrays.ts';
  import { symbolLabel } from '../../../shared/codes/labels.ts';
  import { specOf } from '../../../shared/constructions/catalogue.ts';
  import type { Move, Side } from '../../../shared/game/move.ts';
  import { play } from '../../../shared/game/referee.ts';
  import type { Advice } from '../../../shared/game/value.ts';
  import Caption from '../board/Caption.svelte';
  import Prose from '../board/Prose.svelte';
  import Servers from '../board/Servers.svelte';
  import Slots from '../board/Slots.svelte';
  import { MOST_DRIVES, MOST_SYMBOL_CARDS } from '../board/view.ts';
  import { activeJobs, type GameHistory } from '../game/history.ts';
  import {
    addRequest,
    chooseSet,
    draftOf,
    emptyDraft,
    serviceMove,
    toggleServer,
  } from '../game/move-draft.ts';
  import { draftedJobs, slotCards } from '../game/slot-cards.ts';
  import { pickedSum } from '../game/sums.ts';
  import { solution } from '../solver/solution.svelte.ts';
  import AdversaryPanel from './AdversaryPanel.svelte';
  import HintList from './HintList.svelte';
  import LossExplanation from './LossExplanation.svelte';
  import MenuPicker from './MenuPicker.svelte';
  import OfferList from './OfferList.svelte';
  import PlayerPanel from './PlayerPanel.svelte';

  interface Props {
    history: GameHistory;
    sides: readonly Side[];
    turn: Side | null;
    mine: boolean;
    advice: Advice | null;
    locked: boolean;
    onmove?: (move: Move) => void;
    /** Called before the controls change. */
    onredraw: () => void;
  }
  let { history, sides, turn, mine, advice, locked, onmove, onredraw }: Props = $props();

  const { rules, position } = $derived(history);
  let draft = $derived(emptyDraft(history.position));

  const batch = $derived(rules.model === 'batch');
  /** The side whose controls are shown. They stay in the opponent's turn, to keep the focus. */
  const seat = $derived(turn && (mine ? turn : (sides[0] ?? null)));
  const serving = $derived(mine && turn === 'player');
  const ownAdvice = $derived(mine ? advice : null);
  const picked = $derived(draft.sets.flat());
  const refusal = $derived(history.flaw ?? draft.refusal);
  const pickStatus = $derived(
    serving ? pickedSum(rules, position.pending[draft.current], draft.sets[draft.current]) : null,
  );
  const active = $derived(activeJobs(history));

  const large = $derived(rules.code.n > MOST_DRIVES);
  const spec = $derived(large ? specOf(rules.code) : null);
  const offers = solution('offers', () => {
    if (!spec || !serving) return null;
    const others = withoutAt(draft.sets, draft.current);
    const busy = [...active.map(({ columns }) => columns), ...others].flat();
    return { code: spec, sets: rules.sets, symbol: position.pending[draft.current], busy };
  });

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
    else draft = { ...draft, symbols: withoutAt(draft.symbols, slot), refusal: null };
  }

  $effect.pre(() => {
    void draft;
    onredraw();
  });
</script>

<div>
  <Caption>
    Requests, {rules.model === 'async' ? `up to ${rules.t} at a time` : `${rules.t} in all`}
  </Caption>
  <Slots
    t={rules.t}
    cards={slotCards(history, draft, seat, ownAdvice)}
    {locked}
    roomy={batch
      ? seat !== null
      : rules.model === 'async' && seat !== null && sides.includes('adversary')}
    onact={onslot}
  />
</div>
<div>
  <Caption>Servers, and what each holds</Caption>
  <Servers
    code={rules.code}
    jobs={batch && serving ? draftedJobs(draft) : active}
    {picked}
    locked={locked || !serving}
    onpick={(column) => (draft = toggleServer(rules, position, draft, column))}
  />
</div>
{#if large && serving}
  <OfferList
    wanted={symbolLabel(rules.code, position.pending[draft.current])}
    {offers}
    picked={draft.sets[draft.current]}
    {locked}
    onchoose={(columns) => (draft = chooseSet(rules, position, draft, columns))}
  />
{/if}
<!-- White space between the two blocks inside would keep this from matching :empty. -->
<div class="controls stack" class:docked={picked.length > 0}>
  {#if position.ending?.reason === 'blocked'}
    <LossExplanation {history} />
  {:else if position.menu}
    <MenuPicker {history} menu={position.menu} advice={ownAdvice} {locked} onmove={attempt} />
  {:else if seat === 'adversary' && rules.model !== 'strong'}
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
      {pickStatus}
      action={batch ? 'Serve batch' : 'Serve'}
      ready={serving && play(rules, position, serviceMove(rules, draft)).ok}
      {locked}
      onserve={() => attempt(serviceMove(rules, draft))}
    />
  {/if}{#if refusal}
    <p class={refusal === pickStatus?.note ? 'visually-hidden' : 'notice warn'} role="alert">
      <Prose text={refusal} />
    </p>
  {/if}
</div>
{#if advice && turn}
  <HintList
    {history}
    {advice}
    listed={rules.model !== 'strong' &&
      (batch || serving || !mine || rules.code.k > MOST_SYMBOL_CARDS)}
    {locked}
    onchoose={(move) =>
      move.type === 'request' || move.type === 'finish'
        ? attempt(move)
        : (draft = draftOf(position, move))}
  />
{/if}

<style>
  .controls {
    gap: 1em;
  }
  .controls:empty {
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
</style>
