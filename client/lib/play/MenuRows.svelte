<!-- @component A menu's layout: a row for each symbol, with its sets beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { oneTo } from '../../../shared/base/arrays.ts';
  import type { LinearCode } from '../../../shared/codes/code.ts';
  import { symbolLabel } from '../../../shared/codes/labels.ts';
  import { Width } from '../ui/width.svelte.ts';
  import ExpandableList from './ExpandableList.svelte';

  interface Props {
    code: LinearCode;
    /** The text of a symbol's badge, and whether to show it as a warning. */
    status: (symbol: number) => { text: string; bad: boolean };
    sets: Snippet<[number]>;
  }
  let { code, status, sets }: Props = $props();
  const width = new Width();
</script>

<div class:wide={width.ems >= 32} {@attach width.measure}>
  <ExpandableList items={oneTo(code.k)} most={8} width="100%">
    {#snippet row(symbol)}
      {@const label = symbolLabel(code, symbol)}
      {@const { text, bad } = status(symbol)}
      <div class="entry" role="group" aria-label="Sets for {label}">
        <div class="head row wrap">
          <var translate="no">{label}</var> <span class="badge" class:bad>{text}</span>
        </div>
        <div class="sets row wrap">{@render sets(symbol)}</div>
      </div>
    {/snippet}
  </ExpandableList>
</div>

<style>
  .entry {
    display: grid;
    gap: 0.25em 0.5em;
    padding-bottom: 0.375em;
  }
  .head,
  .sets {
    gap: 0.375em;
  }
  .head {
    gap: 0 0.6em;
  }
  var {
    font-size: 1.5em;
    line-height: 1.2;
  }
  .wide .entry {
    grid-template-columns: 6.5em minmax(0, 1fr);
    align-items: start;
  }
  .wide .head {
    min-height: var(--target);
  }
</style>
