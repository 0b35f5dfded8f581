<script lang="ts">
  import type { GameForm } from './game-form.ts';

  let { form = $bindable() }: { form: GameForm } = $props();
</script>

<div class="wrap gap-4">
  <label class="field">
    <span>Legal sets</span>
    <select bind:value={form.sets}>
      <option value="all">Any servers that add up</option>
      <option value="simple">Simple: one sum, the rest copies</option>
      <option value="small">Small sets only</option>
    </select>
  </label>
  {#if form.sets === 'small'}
    <label class="field">
      <span>Most servers</span>
      <input type="number" min="1" bind:value={form.largest} />
    </label>
  {/if}
</div>

<style>
  select {
    width: 100%;
  }

  input {
    width: 8rem;
  }
</style>
