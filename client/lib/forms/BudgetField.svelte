<!-- @component The adversary's budget of moves, which only the asynchronous game has. -->
<script lang="ts">
  import { MAX_BUDGET } from '../../../shared/game/rules.ts';
  import type { GameForm } from './game-form.ts';

  let { form = $bindable() }: { form: GameForm } = $props();
</script>

{#if form.model === 'async'}
  <label class="field">
    <span>Budget of adversary moves</span>
    <input
      type="number"
      min="1"
      max={MAX_BUDGET}
      placeholder="Automatic"
      bind:value={form.budget}
    />
    <small>Six for each request, or more if the adversary needs more to win.</small>
  </label>
{/if}

<style>
  input {
    width: 100%;
    max-width: 18rem;
  }
</style>
