<!-- @component An assignment between two games: its terms, what comes next, and the marks so far. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { counted } from '../../../../shared/base/words.ts';
  import type { HomeworkView } from '../../../../shared/classroom/homework.ts';
  import Attempts from '../../../lib/classroom/Attempts.svelte';
  import { dueText, timeLeftText } from '../../../lib/classroom/homework-wording.ts';
  import { markText } from '../../../lib/classroom/wording.ts';
  import AskFirst from './AskFirst.svelte';
  import Briefing from './Briefing.svelte';

  interface Props {
    view: HomeworkView;
    leftMs: number;
    /** Whether a game is being dealt, and why the last one was not. */
    dealing: boolean;
    problem: string | null;
    onplay: () => void;
  }

  const { view, leftMs, dealing, problem, onplay }: Props = $props();
  const { assignment, exercises, attempts, mark } = $derived(view);
  const next = $derived(leftMs > 0 ? view.next : null);
  const unused = $derived(assignment.attempts - attempts.length);
  /** The attempt that the student has agreed to. It is used up only once its first game is dealt. */
  let agreed = $state(0);
  const between = $derived(next && next.attempt === attempts.length && next.attempt > agreed);
  let heading = $state<HTMLElement>();

  async function agree(attempt: number): Promise<void> {
    agreed = attempt;
    await tick();
    heading?.focus();
  }
</script>

<div>
  <h1 dir="auto">{assignment.title}</h1>
  <p class="small flush">
    {leftMs > 0 ? 'Due' : 'Was due'}
    <strong>{dueText(assignment.due)}</strong>{leftMs > 0 ? `, in ${timeLeftText(leftMs)}` : ''}.
    {#if next}
      {#if next.attempt < attempts.length}
        You are in attempt {next.attempt + 1} of {Math.max(assignment.attempts, attempts.length)}.
      {:else}{counted(unused, 'attempt')} left.{/if}
    {/if}
  </p>
</div>

<section class="card stack">
  {#if next && !between}
    {@const begun = attempts.at(next.attempt)?.games.at(next.exercise)}
    <h2 tabindex="-1" bind:this={heading}>Exercise {next.exercise + 1} of {exercises.length}</h2>
    <Briefing exercise={exercises[next.exercise]} />
    <button
      class="button primary"
      aria-disabled={dealing}
      onclick={({ detail: clicks }) => clicks > 1 || onplay()}
    >
      {begun ? 'Go on with' : 'Start'} exercise {next.exercise + 1}
    </button>
  {:else}
    <h2>Your mark: <span class="mark">{markText(mark ?? 0)}</span></h2>
    {#if next}
      <p>It is handed in. You may try again, and your best attempt counts.</p>
      <AskFirst
        label="Try again"
        question="Attempt {next.attempt +
          1} of {assignment.attempts} starts from the first exercise, with new games. Your mark cannot go down."
        yes="Begin attempt {next.attempt + 1}"
        no="Not now"
        onconfirm={() => agree(next.attempt)}
      />
    {:else if leftMs > 0}
      <p>It is handed in, and you have no attempt left.</p>
    {:else}
      <p>
        This homework has closed{attempts.length > 0
          ? '. What you played in time is handed in'
          : ', and you had not begun it'}. Only your teacher can move the due date.
      </p>
    {/if}
  {/if}
  {#if problem}<p class="notice warn" role="alert">{problem}</p>{/if}
</section>

{#if attempts.length > 0}
  <section class="card stack gap-4" aria-label="Your attempts"><Attempts {view} /></section>
{/if}
{#if next}
  <p class="small muted">
    Every move is saved, so you can stop and go on later. On another device, use the personal code
    on your class’s page. An attempt’s mark is the mean of its exercises, and your best attempt
    counts. At the due date, a game under way is marked as it stands, and an exercise that you have
    not begun counts as 0.
  </p>
{/if}

<style>
  h1 {
    margin-bottom: var(--space-1);
    font-size: var(--text-xl);
  }
  h2 {
    font-size: var(--text-lg);
  }
  .mark {
    color: var(--accent);
    font-size: var(--text-2xl);
  }
</style>
