<!-- @component Finds the shortest line that beats a player bot, and shows it on the board. -->
<script lang="ts">
  import { fail } from '../../../shared/base/result.ts';
  import { counted } from '../../../shared/base/words.ts';
  import { checkRules, MAX_T } from '../../../shared/game/rules.ts';
  import BotField from '../../lib/forms/BotField.svelte';
  import CatalogueField from '../../lib/forms/CatalogueField.svelte';
  import ModelField from '../../lib/forms/ModelField.svelte';
  import Replay from '../../lib/replay/Replay.svelte';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import TextWithName from '../../lib/ui/TextWithName.svelte';
  import PracticeGame from './PracticeGame.svelte';
  import { findingLine, reachLine, requestsText, type Target } from './wording.ts';

  let bot = $state('smallest');
  let code = $state('simplex-3-plus');
  let model = $state<Target['model']>('async');
  let t = $state<number | null>(3);

  const target = $derived({ bot, code, model, t: t ?? 0 });
  const rules = $derived(
    t === null ? fail('bad-settings', 'Fill in the number of requests.') : checkRules(target),
  );
  const search = solution('exploit', () => (rules.ok ? { ...target, seconds: 10 } : null));
  const reach = solution('reach', () => ({ bot, code, model, seconds: 20 }));
  const found = $derived(search.value);
  const problem = $derived(rules.ok ? search.problem : rules.error);

  let tried = $state.raw<Target | null>(null);
  const trying = $derived(tried === target);
</script>

<div class="card question">
  <div class="fields">
    <BotField side="player" bind:value={bot} />
    <CatalogueField bind:value={code} />
    <ModelField models={['online', 'async']} {t} bind:value={model} />
    <label class="field">
      <span>Requests</span>
      <input type="number" min="1" max={MAX_T} bind:value={t} />
    </label>
  </div>

  <div class="answers">
    <div class="finding">
      <div role="status">
        {#if problem}
          <p class="notice bad">{problem.message}</p>
        {:else if !found}
          <p class="muted">Trying every line against <span translate="no">{bot}</span>…</p>
        {:else}
          <h3><TextWithName text={findingLine(target, found)} name={bot} /></h3>
          <p class="muted">
            {found.shown} The search reached {counted(found.positions, 'position')}.
          </p>
        {/if}
      </div>
      {#if found}
        {@const { beatable } = found}
        <button class="button" onclick={() => (tried = trying ? null : target)}>
          {#if trying}{beatable ? 'Watch the line' : 'Close the board'}
          {:else}{beatable ? 'Try the line yourself' : 'Try it yourself'}{/if}
        </button>
      {/if}
    </div>
    <div class="notice" role="status">
      {#if reach.problem}
        <p>{reach.problem.message}</p>
      {:else if !reach.value}
        <p class="muted">Finding how many requests <span translate="no">{bot}</span> can hold…</p>
      {:else}
        {@const { held, optimum } = reach.value}
        <dl>
          <div>
            <dt><span translate="no">{bot}</span> holds</dt>
            <dd>{requestsText(held)}</dd>
          </div>
          <div>
            <dt>Best play holds</dt>
            <dd>{requestsText(optimum)}</dd>
          </div>
        </dl>
        <p class="muted">{reachLine(reach.value)}</p>
      {/if}
    </div>
  </div>
</div>

{#if rules.ok && found}
  {#key target}
    {#if trying}
      <div {@attach (board) => board.scrollIntoView()}>
        <PracticeGame {target} rules={rules.value} line={found.line} />
      </div>
    {:else if found.beatable}
      <Replay rules={rules.value} moves={found.line} index={found.line.length} />
    {/if}
  {/key}
{/if}

<style>
  .question {
    margin-bottom: var(--space-4);
  }

  .fields,
  .answers {
    display: grid;
    grid-template-columns: minmax(0, 1fr) min(6.5rem, 40%);
    gap: var(--space-4);
  }

  .fields > :global(:nth-child(-n + 3)) {
    grid-column: span 2;
  }

  .field > input {
    width: 100%;
  }

  .answers {
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    min-height: 9rem;
    margin-top: var(--space-4);
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }

  @media (min-width: 52rem) {
    .fields {
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 17.5rem 5rem;
    }

    .fields > :global(:nth-child(-n + 3)) {
      grid-column: auto;
    }

    .answers {
      grid-template-columns: minmax(0, 1fr) 19.5rem;
    }
  }

  h3,
  dl {
    margin-bottom: var(--space-1);
  }

  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 7rem), 1fr));
    gap: var(--space-3);
  }

  dt,
  .notice p {
    font-size: var(--text-sm);
  }

  dd {
    margin: 0;
    font: 600 var(--text-lg) var(--font-display);
  }
</style>
