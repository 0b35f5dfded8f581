<!-- @component One slide of a debrief, as the projector shows it. -->
<script lang="ts">
  import type { Slide, TeacherView } from '../../../shared/classroom/views.ts';
  import Prose from '../../lib/board/Prose.svelte';
  import DebriefSummary from './DebriefSummary.svelte';
  import LosingMove from './LosingMove.svelte';
  import { debriefOf } from './slides.ts';

  const { view, slide }: { view: TeacherView; slide: Slide } = $props();
  const debrief = $derived(debriefOf(view, slide.run));
</script>

{#if slide.part === 'slip' && debrief?.slip}
  <LosingMove slip={debrief.slip} index={slide.move} />
{:else if slide.part === 'question' && debrief?.round.question}
  <section>
    <p class="muted">To discuss</p>
    <h2><Prose text={debrief.round.question} /></h2>
  </section>
{:else}
  <div><DebriefSummary {view} run={slide.run} /></div>
{/if}

<style>
  section {
    max-width: 44em;
    margin-inline: auto;
    text-align: center;
  }
  h2 {
    font-size: 2.25em;
  }
  div {
    font-size: max(0.875em, var(--least-text));
    line-height: 1.3;
  }
</style>
