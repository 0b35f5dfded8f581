<!-- @component A menu's layout: a row for each symbol, with its sets beside it. On a full-height
board it scrolls. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { oneTo } from '../../../shared/base/arrays.ts';
  import type { LinearCode } from '../../../shared/codes/code.ts';
  import { symbolLabel } from '../../../shared/codes/labels.ts';
  import Caption from '../board/Caption.svelte';
  import Picture from '../board/Picture.svelte';
  import { symbolPicture } from '../board/pictures.ts';
  import ExpandableList from './ExpandableList.svelte';

  interface Props {
    caption: string;
    code: LinearCode;
    /** The words under a symbol, and whether to show them as a warning. */
    status: (symbol: number) => { text: string; bad: boolean };
    sets: Snippet<[number]>;
    /** Goes after the rows. */
    children?: Snippet;
  }
  let { caption, code, status, sets, children }: Props = $props();
</script>

<div class="menu">
  <Caption>{caption}</Caption>
  <div class="rows scroller">
    <ExpandableList items={oneTo(code.k)} most={10} width="100%">
      {#snippet row(symbol)}
        {@const label = symbolLabel(code, symbol)}
        {@const combination = symbolPicture(code, symbol)}
        {@const { text, bad } = status(symbol)}
        <div class="entry" role="group" aria-label="Sets for {label}">
          <div class="head">
            <span class="row">
              {#if combination}<Picture {combination} />{/if}
              <var translate="no">{label}</var>
            </span>
            <small class:bad>{text}</small>
          </div>
          <div class="sets row wrap">{@render sets(symbol)}</div>
        </div>
      {/snippet}
    </ExpandableList>
    {@render children?.()}
  </div>
</div>

<style>
  .menu {
    display: flex;
    flex: 1;
    flex-direction: column;
  }
  :global(.full-height) .rows {
    flex: 1 1 0px;
    min-height: 5.5em;
  }
  .entry {
    display: grid;
    grid-template-columns: 3em minmax(0, 1fr);
    align-items: start;
    gap: 0.25em;
  }
  .head {
    --picture: 1.5em;
    display: grid;
    line-height: 1.2;
  }
  .head .row,
  .sets {
    gap: 0.25em;
  }
  var {
    font-size: 1.25em;
  }
  small {
    color: var(--muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  .bad {
    color: var(--bad);
  }
</style>
