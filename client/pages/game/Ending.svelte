<!-- @component What can follow a finished game: one main button and two small ones. -->
<script lang="ts" module>
  /** A link, or a button. A button with nothing to run is shown as disabled. */
  export type Action = { label: string } & ({ path: string } | { run: (() => void) | null });
</script>

<script lang="ts">
  const { actions }: { actions: readonly Action[] } = $props();
</script>

<div class="wrap">
  {#each actions.slice(0, 3) as action, index (index)}
    {@const classes = ['button', index === 0 ? 'primary' : 'small']}
    {#if 'path' in action}
      <a class={classes} href={action.path}>{action.label}</a>
    {:else}
      <button class={classes} aria-disabled={!action.run} onclick={action.run}>
        {action.label}
      </button>
    {/if}
  {/each}
</div>

<style>
  .button {
    flex: 1 1 5.25em;
    padding: var(--space-1) var(--space-2);
    text-align: center;
  }

  .button.primary {
    flex: 2 1 7em;
  }
</style>
