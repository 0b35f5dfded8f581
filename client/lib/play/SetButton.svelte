<!-- @component One set of a menu, to toggle or to pick. -->
<script lang="ts">
  import type { ColumnSet } from '../../../shared/algebra/column-set.ts';
  import HintBadge from '../board/HintBadge.svelte';
  import SetChips from '../board/SetChips.svelte';
  import type { Hint, JobOnServers } from '../board/view.ts';

  interface Props {
    columns: ColumnSet;
    name: string;
    /** How the set gives its symbol. */
    sum: string;
    look: 'on' | 'off' | 'blocked';
    pressed?: boolean;
    jobs?: readonly JobOnServers[];
    hint?: Hint;
    locked: boolean;
    onpress: () => void;
  }
  let { columns, name, sum, look, pressed, jobs, hint, locked, onpress }: Props = $props();

  const id = $props.id();
</script>

<button
  type="button"
  class="row outlined {look}"
  title={sum}
  aria-label={name}
  aria-pressed={pressed}
  aria-disabled={locked}
  aria-describedby={hint && id}
  onclick={() => locked || onpress()}
>
  {#if pressed !== undefined}<span class="sign">{pressed ? '✓' : '+'}</span>{/if}
  <SetChips {columns} {jobs} />
  {#if hint}<small><HintBadge {hint} {id} bare /></small>{/if}
</button>

<style>
  button {
    justify-content: center;
    gap: 0.15em;
    min-width: var(--target);
    min-height: var(--target);
    padding: 0.25em 0.35em;
    background: none;
  }
  [aria-disabled='false'] {
    cursor: pointer;
  }
  [aria-disabled='false']:hover {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .on {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .blocked {
    border-style: dashed;
    opacity: 0.6;
  }
  .sign {
    width: 0.9em;
    color: var(--accent);
    font-weight: 700;
  }
</style>
