<!-- @component A round's whole debrief on the console, with the controls for its marks and slides. -->
<script lang="ts">
  import type { Slide } from '../../../../shared/classroom/views.ts';
  import Prose from '../../../lib/board/Prose.svelte';
  import ConfirmButton from '../ConfirmButton.svelte';
  import type { TeacherContext } from '../context.ts';
  import DebriefSummary from '../DebriefSummary.svelte';
  import LosingMove from '../LosingMove.svelte';
  import { startAction } from '../next-step.ts';
  import { ignoreHeldEnter, PressGuard, SETTLE_MS } from '../press-guard.svelte.ts';
  import { debriefOf, isRoundOpen, PART_NAMES, partsOf, shownSlide } from '../slides.ts';

  const { teacher, run }: { teacher: TeacherContext; run: number } = $props();
  const { view } = $derived(teacher);
  const debrief = $derived(debriefOf(view, run));
  const discarded = $derived(view.discarded.includes(run));
  /** The round just played, which is the one that can be played again. */
  const latest = $derived(view.phase === 'debrief' && view.run === run ? view.round : null);
  const projected = $derived(shownSlide(view)?.run === run ? shownSlide(view) : null);

  // The replay follows the projector while that shows it, and can also be stepped in private.
  const followed = $derived(projected?.part === 'slip' ? projected.move : debrief?.slip?.seq);
  let index = $derived(followed ?? 0);

  const project = (slide: Slide): Promise<boolean> => teacher.act({ type: 'set', slide });

  function go(move: number): void {
    index = move;
    if (projected) void project({ run, part: 'slip', move });
  }

  const guard = new PressGuard();
  function toggleDiscarded(): void {
    if (guard.accepts(SETTLE_MS)) void teacher.act({ type: 'discard', run, discarded: !discarded });
  }

  async function playAgain(place: number): Promise<void> {
    const start = startAction(view, place);
    if (await teacher.act({ type: 'discard', run, discarded: true })) await teacher.act(start);
  }
</script>

<div class="stack gap-4">
  {#if debrief}
    <div class="wrap spread">
      {#if !isRoundOpen(view)}
        <div class="row wrap" role="group" aria-label="On the projector">
          <b class="small">On the projector</b>
          {#each partsOf(debrief) as slide (slide.part)}
            <button
              class="button"
              aria-pressed={slide.part === projected?.part}
              onclick={() => project(slide)}
            >
              {PART_NAMES[slide.part]}
            </button>
          {/each}
        </div>
      {/if}
      <div class="wrap">
        <button
          class="button"
          aria-disabled={guard.waiting}
          onkeydown={ignoreHeldEnter}
          onclick={toggleDiscarded}
        >
          {discarded ? 'Count the marks again' : 'Discard the marks'}
        </button>
        {#if latest && latest.index < view.lesson.rounds.length}
          <ConfirmButton
            label="Replay the round"
            question="Discard its marks and start again?"
            onconfirm={() => playAgain(latest.index)}
          />
        {/if}
      </div>
    </div>
  {/if}
  <DebriefSummary {view} {run} />
  {#if debrief?.round.question}
    <p class="notice"><b>To discuss:</b> <Prose text={debrief.round.question} /></p>
  {/if}
  {#if debrief?.slip}<LosingMove slip={debrief.slip} {index} ongo={go} />{/if}
</div>

<style>
  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
