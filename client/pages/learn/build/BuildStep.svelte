<!-- @component A step in which the reader fills servers, and the perfect adversary attacks them. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { unwrap } from '../../../../shared/base/result.ts';
  import { counted } from '../../../../shared/base/words.ts';
  import { checkRules } from '../../../../shared/game/rules.ts';
  import { rulesText } from '../../../../shared/text/levels.ts';
  import Prose from '../../../lib/board/Prose.svelte';
  import { FIRST_LAB_CODE, labPath } from '../../../lib/browser/lab-address.ts';
  import type { BuildId } from '../../../lib/path/builds.ts';
  import NextStep from '../../../lib/path/NextStep.svelte';
  import type { Step } from '../../../lib/path/step.ts';
  import StepHeading from '../../../lib/path/StepHeading.svelte';
  import Replay from '../../../lib/replay/Replay.svelte';
  import { solution } from '../../../lib/solver/solution.svelte.ts';
  import Term from '../../../lib/ui/Term.svelte';
  import { BRIEFS, parOf } from './briefs.ts';
  import {
    loadWork,
    lostSymbols,
    matrixOfDraft,
    saveWork,
    serversOf,
    withoutGaps,
    type Draft,
  } from './draft.ts';
  import DraftEditor from './DraftEditor.svelte';
  import { demandText, lostText } from './wording.ts';

  /** To change the step, create the component again. */
  const { step }: { step: Step } = $props();

  const ATTACK_SECONDS = 30;
  const id = untrack(() => step.id as BuildId);
  const brief = BRIEFS[id];
  const { k, t, model, hints } = brief;
  const par = parOf(brief);
  const saved = loadWork(id, brief);

  let draft = $state.raw(saved.draft);
  let best = $state.raw(saved.best);
  let chosen = $state(Math.max(0, saved.draft.indexOf(0)));
  /** Whether the draft has been sent to the adversary, and not changed since. */
  let tested = $state(false);
  /** The hint on show, counted from 1. */
  let hint = $state(0);
  let heading = $state<HTMLElement>();

  const count = $derived(serversOf(draft).length);
  const bestCount = $derived(best ? serversOf(best).length : Infinity);
  const lost = $derived(lostSymbols(draft, k));
  const settings = $derived({ code: matrixOfDraft(draft, k), model, t });
  const attack = solution('attack', () =>
    tested && lost.length === 0 ? { settings, seconds: ATTACK_SECONDS } : null,
  );
  const holds = $derived(!attack.pending && !attack.problem && !attack.value);
  const solved = $derived(holds && count <= par);

  const note = $derived.by(() => {
    if (solved) return { tone: 'good', text: `They keep up, and no fewer could. ${brief.idea}` };
    if (hint) return { text: hints[hint - 1] };
    if (!tested) return { text: 'Tap a server or a +, then switch its pictures on and off.' };
    if (lost.length > 0) return { tone: 'bad', text: lostText(draft, k, lost) };
    if (attack.problem) return { tone: 'bad', text: attack.problem.message };
    if (!holds) return { text: 'The adversary is trying every attack…' };
    const text = `These ${count} servers keep up. To finish this step, do it with only ${par}.`;
    return { tone: 'warn', text };
  });

  $effect(() => {
    if (holds && count < bestCount) best = draft;
  });
  $effect(() => saveWork(id, { draft, best }));

  function change(changed: Draft): void {
    draft = changed;
    tested = false;
  }

  function test(): void {
    const closed = withoutGaps(draft);
    if (draft[chosen]) chosen = serversOf(draft.slice(0, chosen)).length;
    [draft, tested, hint] = [closed, true, 0];
  }

  async function edit(): Promise<void> {
    tested = false;
    await tick();
    heading?.focus({ preventScroll: true });
  }

  /** Takes the focus from the button that has just gone. */
  function focusControl(parent: HTMLElement): void {
    parent.querySelector<HTMLElement>('a, button')?.focus({ preventScroll: true });
  }
</script>

<StepHeading {step} />

{#if attack.value}
  <Replay rules={unwrap(checkRules(settings))} moves={attack.value} autoplay wholePage>
    {#snippet children(words)}
      <span class="row spread" {@attach focusControl}>
        <span><Prose text={words} /></span>
        <button class="button primary rebuild" onclick={edit}>Rebuild</button>
      </span>
    {/snippet}
    {#snippet aside()}
      <p class="notice bad flush" role="status">
        <b>These servers do not keep up.</b> Watch: even with the best choice of servers, a request is
        left unserved.
      </p>
    {/snippet}
  </Replay>
{:else}
  <div class="build wrap">
    <div class="bench card stack gap-2">
      <div>
        <h2 tabindex="-1" bind:this={heading}>
          {#if solved}<span class="star" aria-hidden="true">★</span> Solved!{:else}Serve {rulesText(
              brief,
            )}{/if}
        </h2>
        <p class="row wrap spread small flush">
          <span>Use only {par} servers <Term word="par">(par)</Term></span>
          <span class="badge" class:good={count === par} class:warn={count > par}>
            {count} in use
          </span>
        </p>
      </div>
      <DraftEditor {k} {draft} bind:chosen onchange={change} />
      <p class={['note notice small', note.tone]} role="status">{note.text}</p>
      {#if solved}
        <div class="actions wrap" {@attach focusControl}><NextStep done={id} /></div>
      {:else}
        <div class="actions wrap">
          <button class="button hint" onclick={() => (hint = (hint % hints.length) + 1)}>
            {hint > 0 && hint < hints.length ? 'Tell me more' : 'Hint'}
          </button>
          <button class="button primary" onclick={test}>Test it</button>
        </div>
      {/if}
    </div>
    <div class="side stack">
      {#if best}
        <p class="row wrap best">
          <span class="badge" class:good={bestCount <= par}>
            Your best: {counted(bestCount, 'server')}
          </span>
          <a
            class="button quiet"
            href={labPath({ ...FIRST_LAB_CODE, code: matrixOfDraft(best, k) })}
          >
            Open in the lab
          </a>
          {#if `${best}` !== `${draft}`}
            <button class="button quiet" onclick={() => best && change(best)}>Bring it back</button>
          {/if}
        </p>
        {#if bestCount <= par && !solved}<NextStep done={id} />{/if}
      {/if}
      <p>{demandText(brief)} A server does one job at a time.</p>
      <p class="muted">
        Plain copies would take {k * t} servers. In a sum, a picture that is added twice cancels out.
      </p>
    </div>
  </div>
{/if}

<style>
  .star {
    color: var(--warn);
    line-height: 1;
  }

  .build {
    align-items: flex-start;
    gap: 0.625em 2em;
  }
  .bench {
    flex: 4 1 30em;
    min-width: 0;
    padding: clamp(0.5em, 2vw, 1em);
  }
  .side {
    flex: 1 1 18.5em;
    min-width: 0;
  }
  h2 {
    margin: 0;
    outline: none;
    font-size: 1.125em;
  }
  .badge {
    flex: none;
  }
  /* Room for three lines, so that the buttons below stay put. */
  .note {
    display: grid;
    align-content: center;
    min-height: calc(3.9em + 2 * var(--space-1) + 2px);
    padding: var(--space-1) var(--space-2);
    line-height: 1.3;
  }
  .actions > :global(.primary) {
    flex: 1 1 6em;
  }
  .hint {
    flex: 1 1 6em;
    padding-inline: 0;
  }
  .rebuild {
    flex: none;
    padding-inline: var(--space-3);
  }
  .best {
    gap: 0 var(--space-1);
  }
  @media (max-width: 25rem) {
    .bench {
      margin-inline: -0.375em;
    }
  }
</style>
