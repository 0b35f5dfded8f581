<!-- @component A row of checkboxes, for choosing any number of names. -->
<script lang="ts" generics="T extends string">
  interface Props {
    legend: string;
    options: readonly T[];
    /** Without labels, the options are shown as names. */
    labels?: Readonly<Record<T, string>>;
    /** Kept in the order of the options. */
    value: T[];
  }
  let { legend, options, labels, value = $bindable() }: Props = $props();
</script>

<fieldset class="field">
  <legend>{legend}</legend>
  <div class="wrap" translate={labels ? 'yes' : 'no'}>
    {#each options as option (option)}
      <label class="row">
        <input type="checkbox" value={option} bind:group={value} />{labels?.[option] ?? option}
      </label>
    {/each}
  </div>
</fieldset>

<style>
  div {
    gap: 0 var(--space-4);
  }

  label {
    min-height: 2.25rem;
  }
</style>
