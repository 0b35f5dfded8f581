<!-- @component The player's one move in the strong game: putting a menu together. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { columnSet, sameSet, type ColumnSet } from '../../../shared/algebra/column-set.ts';
  import { counted } from '../../../shared/base/words.ts';
  import { menuLists } from '../../../shared/game/menu.ts';
  import type { Move } from '../../../shared/game/move.ts';
  import { START } from '../../../shared/game/position.ts';
  import { play } from '../../../shared/game/referee.ts';
  import type { Rules } from '../../../shared/game/rules.ts';
  import Caption from '../board/Caption.svelte';
  import Prose from '../board/Prose.svelte';
  import Servers from '../board/Servers.svelte';
  import {
    coverage,
    fillsFor,
    merged,
    pickedForMenu,
    toggled,
    type Menu,
  } from '../game/menu-draft.ts';
  import MenuHints from './MenuHints.svelte';
  import MenuRows from './MenuRows.svelte';
  import Note from './Note.svelte';
  import PlayerPanel from './PlayerPanel.svelte';
  import SetToggles from './SetToggles.svelte';

  interface Props {
    rules: Rules;
    hints: boolean;
    locked: boolean;
    voting: boolean;
    note?: string | Snippet | null;
    help: string;
    /** Goes between the controls and the words. */
    children: Snippet;
    onmove?: (move: Move) => void;
    /** Called before the controls change. */
    onredraw: () => void;
  }
  let { rules, hints, locked, voting, note, help, children, onmove, onredraw }: Props = $props();

  let menu = $state.raw<Menu>([]);
  let picked = $state.raw<ColumnSet>([]);
  /** The last menu that was sent back, and why. */
  let refused = $state.raw<{ menu: Menu; why: string } | null>(null);

  const lists = $derived(menuLists(rules.code, menu));
  const fills = $derived(fillsFor(rules));
  const covered = $derived(coverage(rules, menu));
  const pickStatus = $derived(picked.length > 0 ? pickedForMenu(rules, picked) : null);
  const warned = $derived(refused?.menu === menu);

  $effect.pre(() => {
    void [menu, picked];
    onredraw();
  });

  function choose(next: Menu): void {
    if (!locked) menu = next;
  }

  function pick(column: number): void {
    const rest = picked.filter((each) => each !== column);
    picked = rest.length < picked.length ? rest : columnSet([...picked, column]);
  }

  function togglePicked(): void {
    if (!pickStatus?.ready) return;
    choose(toggled(menu, picked));
    picked = [];
  }

  function send(): void {
    const move: Move = { type: 'menu', sets: menu };
    const ruling = play(rules, START, move);
    if (!ruling.ok) refused = { menu, why: ruling.error.message };
    else if (covered.complete || warned) onmove?.(move);
    else refused = { menu, why: 'One request would break this menu. Press again to play it.' };
  }

  function status(symbol: number): { text: string; bad: boolean } {
    const { length } = lists[symbol - 1];
    return { text: length > 0 ? counted(length, 'set') : 'no set', bad: length === 0 };
  }
</script>

<div class="board full-height">
  <div>
    <Caption>Servers, and what each holds</Caption>
    <Servers code={rules.code} {picked} {locked} onpick={pick} />
  </div>
  <MenuRows title="Your menu" code={rules.code} {status}>
    {#snippet sets(symbol)}
      <SetToggles
        {rules}
        {symbol}
        chosen={lists[symbol - 1]}
        {locked}
        ontoggle={(set) => choose(toggled(menu, set))}
      />
    {/snippet}
    <div class="fills wrap" role="group" aria-label="Quick fills">
      {#each [...fills, { label: 'Clear', menu: [] }] as fill (fill.label)}
        <button
          type="button"
          class="button"
          class:long={fill.label.length > 12}
          aria-disabled={locked}
          onclick={() => choose(fill.menu)}
        >
          {fill.label}
        </button>
      {/each}
    </div>
  </MenuRows>
  {#if pickStatus}
    <PlayerPanel
      code={rules.code}
      {pickStatus}
      action={menu.some((set) => sameSet(set, picked)) ? 'Remove set' : 'Add set'}
      ready={pickStatus.ready}
      locked={locked || !pickStatus.ready}
      onserve={togglePicked}
    />
  {:else}
    <div class="summary row wrap">
      <p role="status"><Prose text={covered.text} /></p>
      <button
        type="button"
        class="button"
        class:primary={covered.complete}
        aria-disabled={locked}
        onclick={() => locked || send()}
      >
        {voting ? 'Vote for it' : 'Play this menu'}
      </button>
    </div>
  {/if}
</div>
{@render children()}
<Note refusal={warned ? refused?.why : pickStatus?.objection} {note} {help} />
{#if hints}<MenuHints {rules} {menu} onchoose={(found) => choose(merged(found))} />{/if}

<style>
  .fills {
    gap: 0.25em;
    margin-bottom: 0.5em;
    font-size: 0.75em;
  }
  .fills .button {
    flex: 1 1 4em;
    padding: 0 var(--space-1);
    font-weight: 400;
  }
  .fills .long {
    flex-basis: 7.75em;
  }
  .summary {
    min-height: var(--controls);
    padding: 0.25em 0.375em 0.25em 0.75em;
    border-radius: 0.6em;
    background: var(--paper);
  }
  .summary .button {
    min-height: 3.25em;
    padding-inline: 0.75em;
  }
  p {
    flex: 1 1 6em;
    font-size: 0.875em;
    line-height: 1.2;
  }
</style>
