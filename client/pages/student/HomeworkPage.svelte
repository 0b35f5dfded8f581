<!--
  @component A student's page for one assignment. It does not join the live class, so a student who
  does homework is not counted as present and is dealt no game of a round.
-->
<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import type { HomeworkView } from '../../../shared/classroom/homework.ts';
  import { Connection } from '../../lib/connection/connection.svelte.ts';
  import { isTemporary } from '../../lib/connection/subscription.ts';
  import Title from '../../lib/ui/Title.svelte';
  import Message from './Message.svelte';
  import { noteClosure, noteName, type Membership } from './membership.ts';
  import { closureOf, CLOSURE_MESSAGES } from './wording.ts';
  import HomeworkGame from './homework/HomeworkGame.svelte';
  import Overview from './homework/Overview.svelte';
  import { Homework } from './homework/homework.svelte.ts';

  interface Props {
    membership: Membership;
    assignment: string;
    /** Goes back to the form, with this code filled in. */
    onleave: (code?: string) => void;
  }

  const REFRESH_MS = 15_000;

  const { membership, assignment, onleave }: Props = $props();
  const connection = new Connection();
  const homework = untrack(
    () => new Homework(`classes/${membership.class}/homework/${assignment}`, membership.token),
  );
  const { view, problem } = $derived(homework);
  const name = $derived(view?.name);
  const closure = $derived(closureOf(problem));

  /** The game on the board. The page opens at the one under way, if there is one. */
  let chosen = $state.raw<HomeworkView['next'] | undefined>();
  const dealt = $derived(chosen && view?.attempts.at(chosen.attempt)?.games.at(chosen.exercise));
  let dealing = $state(false);
  let refusal = $state<string | null>(null);
  let page = $state<HTMLElement>();

  $effect.pre(() => {
    if (chosen !== undefined || !view) return;
    const { next, attempts } = view;
    chosen = next && attempts.at(next.attempt)?.games.at(next.exercise) ? next : null;
  });

  $effect(() => {
    if (closure) noteClosure(membership);
    else if (name) noteName(membership, name);
  });

  // Between games the page asks now and then whether a live round has begun.
  $effect(() => {
    if (chosen) return;
    const timer = setInterval(() => document.hidden || homework.refresh(), REFRESH_MS);
    return () => clearInterval(timer);
  });

  async function show(game: HomeworkView['next']): Promise<void> {
    chosen = game;
    await tick();
    scrollTo(0, 0);
    page?.closest('main')?.focus({ preventScroll: true });
  }

  async function play(): Promise<void> {
    const next = view?.next;
    if (!next || dealing) return;
    dealing = true;
    const answer = await homework.begin(next);
    dealing = false;
    // After these two refusals, the page shows what has changed.
    refusal =
      answer.ok || ['stale', 'past-due'].includes(answer.error.code) ? null : answer.error.message;
    if (answer.ok) await show(next);
  }

  void homework.refresh();
  connection.onResume(() => homework.refresh());
  onDestroy(() => {
    homework.close();
    connection.close();
  });
</script>

<Title text={view ? view.assignment.title : 'Homework'} />
<div bind:this={page}>
  {#if closure}
    <Message {...CLOSURE_MESSAGES[closure]}>
      {#if closure === 'removed'}
        <button class="button primary" onclick={() => onleave(membership.code)}>Join again</button>
      {:else}<a class="button primary" href="./">Play on your own</a>{/if}
    </Message>
  {:else if problem?.code === 'unknown-assignment'}
    <Message
      title="This homework is not there"
      line="Your teacher has deleted it, or the link is not whole."
    >
      <a class="button primary" href="join/{membership.code}">Go to your class</a>
    </Message>
  {:else if problem && !isTemporary(problem.code)}
    <Message title="The homework did not open" line={problem.message}>
      <button class="button primary" onclick={() => homework.refresh()}>Try again</button>
    </Message>
  {:else if !view}
    <Message
      title="Finding your homework…"
      line={problem ? 'The server is out of reach. Still trying.' : ''}
    />
  {:else if chosen && dealt}
    {#key dealt.id}
      <HomeworkGame
        {connection}
        {homework}
        {view}
        index={chosen.exercise}
        {dealt}
        onclose={() => show(null)}
      />
    {/key}
  {:else}
    <div class="overview stack">
      <div class="row">
        <bdi translate="no">{view.name}</bdi>
        <button class="button quiet" onclick={() => onleave(membership.code)}>Not you?</button>
      </div>
      {#if view.live}
        <p class="notice warn" role="status">
          Your class is playing a round now, which counts too. <a href="join/{membership.code}">
            Go to the round
          </a>
        </p>
      {/if}
      <Overview {view} leftMs={homework.leftMs} {dealing} problem={refusal} onplay={play} />
      <a class="button quiet" href="join/{membership.code}">Go to your class</a>
    </div>
  {/if}
</div>

<style>
  .overview {
    max-width: 34rem;
    margin: calc(-1 * var(--space-3)) auto 0;
  }
  bdi {
    margin-right: auto;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .row button {
    flex: none;
  }
  .quiet {
    justify-self: center;
  }
</style>
