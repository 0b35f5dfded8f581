<script lang="ts">
  import type { CodeFamily } from '../../../shared/constructions/catalogue.ts';

  const { family, onpick }: { family: CodeFamily; onpick: (name: string) => void } = $props();

  const PARAMETERS: Record<string, [label: string, first: number]> = {
    'simplex-K': ['symbols', 4],
    'subcube-D': ['depth', 2],
    'hamming-R': ['parities', 3],
    'replication-K': ['symbols', 2],
    'replication-R': ['copies', 3],
    'evasive-Q': ['field size', 3],
    'evasive-N': ['dimension', 2],
  };
  const CAPITAL = /[A-Z]/g;

  function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const values = new FormData(event.currentTarget);
    onpick(family.pattern.replace(CAPITAL, (letter) => String(Number(values.get(letter)))));
  }
</script>

<form class="wrap gap-3" {onsubmit}>
  {#each family.pattern.match(CAPITAL) ?? [] as name (name)}
    {@const [label, value] = PARAMETERS[`${family.pattern.split('-')[0]}-${name}`] ?? [
      'size',
      family.least,
    ]}
    <label class="field">
      <span><span translate="no">{name}</span>, {label}</span>
      <input type="number" required min={family.least} {name} {value} />
    </label>
  {/each}
  <button class="button primary">Build</button>
</form>

<style>
  form {
    align-items: end;
  }
  input {
    width: 6.5rem;
  }
</style>
