<!-- @component Waits for the teacher to approve this browser as a student whom the class has already. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import { Connection } from '../../lib/connection/connection.svelte.ts';
  import { RETRY_MS } from '../../lib/connection/subscription.ts';
  import Title from '../../lib/ui/Title.svelte';
  import Message from './Message.svelte';
  import { forgetStudent, keepMembership, noteClosure, type Membership } from './membership.ts';
  import { closureOf, CLOSURE_MESSAGES } from './wording.ts';

  interface Props {
    membership: Membership;
    claim: NonNullable<Membership['claim']>;
    onapproved: (membership: Membership) => void;
    /** Goes back to the form. */
    onleave: () => void;
  }

  const { membership, claim, onapproved, onleave }: Props = $props();
  const connection = new Connection();
  const live = untrack(() => new LiveClass(connection, membership.class, membership.token));
  const closure = $derived(closureOf(live.joinProblem));
  const { title, line } = $derived.by(() => {
    if (closure) return CLOSURE_MESSAGES[closure === 'removed' ? 'denied' : closure];
    return {
      title: 'Waiting for your teacher',
      line:
        connection.status === 'reconnecting'
          ? 'The server is out of reach. Still trying.'
          : 'Show or tell them these characters. This page goes on by itself once they approve.',
    };
  });

  $effect(() => {
    if (closure) return noteClosure(membership);
    if (live.view)
      return onapproved(keepMembership({ ...membership, claim: undefined }, claim.name));
    const timer = setInterval(() => live.join(), RETRY_MS);
    return () => clearInterval(timer);
  });

  /** The token is dropped, since the teacher might still approve it after the person has gone. */
  function stop({ detail: clicks }: MouseEvent): void {
    // This button takes the place of the one that made the claim.
    if (clicks > 1) return;
    forgetStudent(membership.code);
    onleave();
  }

  onDestroy(() => connection.close());
</script>

<Title text={title} />
<Message {title} {line}>
  {#if closure}
    <button class="button primary" onclick={onleave}>Join again</button>
  {:else}
    <p>
      <strong translate="no">{claim.id}</strong>
      You asked to be <bdi translate="no">{claim.name}</bdi>.
    </p>
    <button class="button" onclick={stop}>Stop waiting</button>
  {/if}
</Message>

<style>
  strong {
    display: block;
    color: var(--accent);
    font: 600 3rem / 1.3 var(--font-mono);
    letter-spacing: 0.15em;
  }
</style>
