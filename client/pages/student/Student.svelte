<!-- @component A student's page from joining to leaving. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import { Connection, OFFLINE } from '../../lib/connection/connection.svelte.ts';
  import TextWithName from '../../lib/ui/TextWithName.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import Answer from './Answer.svelte';
  import Games from './Games.svelte';
  import Message from './Message.svelte';
  import Opening from './Opening.svelte';
  import PersonalCode from './PersonalCode.svelte';
  import RoundHeading from './RoundHeading.svelte';
  import HomeworkList from './homework/HomeworkList.svelte';
  import { forgetStudent, noteName, noteClosure, type Membership } from './membership.ts';
  import { closureOf, CLOSURE_MESSAGES } from './wording.ts';

  interface Props {
    membership: Membership;
    /** Goes back to the form, with this code filled in. */
    onleave: (code?: string) => void;
  }

  const { membership, onleave }: Props = $props();
  const connection = new Connection();
  const live = untrack(
    () => new LiveClass<StudentView>(connection, membership.class, membership.token),
  );

  const { view } = $derived(live);
  const name = $derived(view?.name);
  const closure = $derived(live.closed ?? closureOf(live.joinProblem));
  const online = $derived(connection.status === 'connected');
  const stage = $derived(`${view?.run} ${view?.phase}`);
  /** A request that came too late needs no message, since the page already shows the new state. */
  const problem = $derived.by(() => {
    if (!live.problem || ['stale', 'paused', 'round-over'].includes(live.problem.code)) return null;
    return live.problem.code === OFFLINE
      ? 'That did not get through. Tap again when you are connected.'
      : live.problem.message;
  });
  /** While a game is on, its board has the screen and shows the heading and any problem. */
  const inGame = $derived(view?.phase === 'playing' && view.game !== null);

  $effect(() => {
    void stage;
    live.problem = null;
    scrollTo(0, 0);
  });

  $effect(() => {
    if (closure) noteClosure(membership);
    else if (name) noteName(membership, name);
  });

  function signOut(): void {
    forgetStudent(membership.code);
    onleave(membership.code);
  }

  onDestroy(() => connection.close());
</script>

{#if closure}
  <Title text={CLOSURE_MESSAGES[closure].title} />
  <Message title={CLOSURE_MESSAGES[closure].title} line={CLOSURE_MESSAGES[closure].line}>
    {#if closure === 'removed'}
      <button class="button primary" onclick={() => onleave(membership.code)}>Join again</button>
    {:else}
      <a class="button primary" href="./">Play on your own</a>
      <button class="button" onclick={() => onleave()}>Join another class</button>
    {/if}
  </Message>
{:else if live.joinProblem}
  <Title text="Class" />
  <Message title="The class did not open" line={live.joinProblem.message}>
    <button class="button primary" onclick={() => live.join()}>Try again</button>
    <button class="button" onclick={() => onleave()}>Join another class</button>
  </Message>
{:else if !view}
  <Title text="Class" />
  <Message
    title="Finding your class…"
    line={connection.status === 'reconnecting' ? 'The server is out of reach. Still trying.' : ''}
  />
{:else}
  <Title text={view.title || 'Class'} />
  <div class="student stack" class:wide={inGame}>
    {#if !inGame}
      <div class="who row spread gap-3">
        <bdi translate="no">{view.name}</bdi>
        <span class={{ 'badge warn': !online }} role="status">{online ? '' : 'Reconnecting…'}</span>
        <button class="button quiet" onclick={() => onleave(membership.code)}>Not you?</button>
      </div>{/if}
    {#if view.round && view.phase !== 'lobby'}
      {#if !inGame}<RoundHeading round={view.round} />{/if}
      {#if view.phase === 'predicting'}
        <Opening {live} {view} round={view.round} />
      {:else if view.phase === 'debrief'}
        <Answer {view} round={view.round} />
      {:else if !view.game}
        <p class="notice" role="status">
          This round is under way. Follow it on your teacher’s screen until you are dealt a game.
        </p>
      {/if}
      {#key view.run}<Games {connection} {live} {view} {problem} />{/key}
    {:else}
      <Message
        title="You are in"
        line="The first round will appear here when your teacher starts it."
      >
        <span class="badge">
          <TextWithName text={view.title || membership.code} name={membership.code} />
        </span>
      </Message>
    {/if}
    {#if problem && !inGame}<p class="notice warn problem" role="alert">{problem}</p>{/if}
    {#if view.phase === 'lobby' || view.phase === 'debrief'}
      <HomeworkList code={membership.code} assignments={view.assignments} />
    {/if}
    {#if !inGame}<PersonalCode code={view.personalCode} onsignout={signOut} />{/if}
    {#if view.phase === 'lobby' || view.phase === 'debrief'}
      <button class="button quiet" onclick={() => onleave(membership.code)}>
        Leave this class
      </button>
    {/if}
  </div>
{/if}

<style>
  .student {
    max-width: 34rem;
    margin: calc(-1 * var(--space-3)) auto 0;
  }

  .wide {
    display: block;
    max-width: none;
    margin-top: 0;
  }

  .who {
    font-weight: 600;
  }

  .who bdi {
    margin-right: auto;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .who :is(.badge, .button) {
    flex: none;
  }

  .problem {
    position: sticky;
    bottom: var(--space-3);
  }

  .quiet {
    justify-self: center;
  }
</style>
