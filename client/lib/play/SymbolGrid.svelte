<!-- @component Picks one of many symbols, by its cell or by typing its number. -->
<script lang="ts">
  import { symbolLabel } from '../../../shared/codes/labels.ts';
  import Grid from '../board/Grid.svelte';

  interface Props {
    k: number;
    /** What a pick does, as a verb. */
    action: string;
    locked: boolean;
    onsymbol: (symbol: number) => void;
  }
  let { k, action, locked, onsymbol }: Props = $props();

  let typed = $state(1);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (!locked) onsymbol(typed);
  }
</script>

<div>
  <form class="wrap" {onsubmit}>
    <label>
      Symbol, 1 to {k}
      <input type="number" required min="1" max={k} bind:value={typed} />
    </label>
    <button class="button primary" aria-disabled={locked}>{action}</button>
  </form>
  <Grid
    count={k}
    title="Symbols"
    name={(symbol) => `${action} ${symbolLabel({ k }, symbol)}`}
    {locked}
    onpick={(symbol) => onsymbol((typed = symbol))}
  />
</div>

<style>
  div {
    --line-soft: var(--accent-soft);
    flex: 1;
    min-width: 0;
  }
  form {
    justify-content: center;
    gap: 0.5em;
    margin-bottom: 0.5em;
  }
  label {
    font-size: 0.875em;
    font-weight: 600;
  }
  input {
    width: 4.25em;
    margin-left: 0.3em;
    font-size: 1rem;
  }
  button.button {
    padding-inline: var(--space-3);
  }
</style>
