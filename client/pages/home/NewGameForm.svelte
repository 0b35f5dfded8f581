<script lang="ts">
  import type { Matrix } from '../../../shared/codes/code.ts';
  import { SIDES } from '../../../shared/game/move.ts';
  import { MAX_T, MODELS } from '../../../shared/game/rules.ts';
  import { modelChoices, modelLine, shortLabel } from '../../../shared/text/levels.ts';
  import { startGame } from '../../lib/connection/start-game.ts';
  import BotField from '../../lib/forms/BotField.svelte';
  import BudgetField from '../../lib/forms/BudgetField.svelte';
  import CodeField from '../../lib/forms/CodeField.svelte';
  import SetsField from '../../lib/forms/SetsField.svelte';
  import Verdict from '../../lib/forms/Verdict.svelte';
  import {
    formCode,
    formGame,
    formSettings,
    FRESH_FORM,
    hasBot,
  } from '../../lib/forms/game-form.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import Choice from '../../lib/ui/Choice.svelte';

  const SOLVER_SECONDS = 5;
  const id = $props.id();

  let draft = $state(structuredClone(FRESH_FORM));
  let matrix = $state.raw<Matrix | null>(null);
  let starting = $state(false);
  let refusal = $state<string | null>(null);

  const code = $derived(formCode(draft, matrix));
  const settings = $derived(code.ok ? formSettings(draft, code.value) : code);
  const botSides = $derived(SIDES.filter((side) => hasBot(draft, side)));
  const solved = solution('verdict', () =>
    settings.ok ? { settings: settings.value, seconds: SOLVER_SECONDS } : null,
  );
  const verdict = $derived(settings.ok ? solved.current : settings);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!settings.ok || starting) return;
    starting = true;
    refusal = await startGame(formGame(draft, settings.value), draft.side);
    starting = false;
  }
</script>

<form class="card" aria-labelledby={id} onsubmit={submit} oninput={() => (refusal = null)}>
  <h2 {id}>New game</h2>
  <CodeField bind:draft onread={(read) => (matrix = read)} />

  <div class="row">
    <Choice
      legend="Model"
      options={modelChoices(MODELS, shortLabel)}
      help={modelLine(draft.model, draft.t ?? 0)}
      bind:value={draft.model}
    />
    <label class="field narrow">
      <span>Requests, t</span>
      <input type="number" required min="1" max={MAX_T} bind:value={draft.t} />
    </label>
  </div>

  <div class="row">
    <Choice
      legend="Opponent"
      options={{ bot: 'A bot', friend: 'A friend', bots: 'Two bots' }}
      bind:value={draft.against}
    />
    {#if draft.against !== 'bots'}
      <Choice
        legend="Your side"
        options={{ player: 'Player', adversary: 'Adversary' }}
        bind:value={draft.side}
      />
    {/if}
  </div>

  {#each botSides as side (side)}
    <BotField {side} bind:value={draft.bots[side]} />
  {/each}

  <details>
    <summary>More options</summary>
    <div class="more">
      <SetsField bind:draft />
      <BudgetField bind:draft />
      {#if draft.against !== 'bots'}
        <label><input type="checkbox" bind:checked={draft.hints} /> Start with hints on</label>
      {/if}
      {#if draft.against === 'friend'}
        <label>
          <input type="checkbox" bind:checked={draft.listed} /> List it publicly, for anyone to join
        </label>
      {/if}
    </div>
  </details>

  <p
    class="notice verdict"
    class:bad={verdict?.ok === false && verdict.error.code !== 'no-matrix'}
    role="status"
  >
    {#if verdict?.ok === false}
      {verdict.error.message}
    {:else if verdict && settings.ok}
      {@const seated = botSides.map((side) => draft.bots[side])}
      <Verdict settings={settings.value} value={verdict.value} {seated} />
    {:else}
      Working out who wins…
    {/if}
  </p>
  {#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
  <button class="button primary" disabled={!settings.ok} aria-disabled={starting}>
    {starting ? 'Starting…' : 'Start the game'}
  </button>
</form>

<style>
  form,
  .more {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }

  h2,
  p {
    margin: 0;
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-4);
  }

  .row > :global(*) {
    flex: 1 1 14rem;
  }

  .row > .narrow {
    flex: 0 0 6.5rem;
  }

  .narrow input {
    width: 100%;
  }

  .more {
    padding-top: var(--space-2);
  }

  /* Room for two lines, so that the button stays put while the solver works. */
  .verdict {
    box-sizing: content-box;
    min-height: 3em;
  }

  .verdict > :global(strong) {
    display: block;
  }
</style>
