<script lang="ts" generics="T extends string">
  interface Props {
    legend: string;
    /** The label of each value. */
    options: Readonly<Partial<Record<T, string>>>;
    value: T;
    help?: string;
  }

  let { legend, options, value = $bindable(), help }: Props = $props();
  const id = $props.id();
</script>

<fieldset class="field" aria-describedby={help && id}>
  <legend>{legend}</legend>
  <div class="segmented">
    {#each Object.entries(options) as [option, label] (option)}
      <label>
        <input type="radio" name={id} value={option} bind:group={value} /><span>{label}</span>
      </label>
    {/each}
  </div>
  {#if help}<small {id}>{help}</small>{/if}
</fieldset>
