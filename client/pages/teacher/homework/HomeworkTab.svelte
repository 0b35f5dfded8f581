<!-- @component The console's homework: what has been assigned, latest first, and a form for more. -->
<script lang="ts">
  import { MOST_ASSIGNMENTS } from '../../../../shared/classroom/homework.ts';
  import { urlOf } from '../../../lib/browser/urls.ts';
  import { isLoopback } from '../../../lib/connection/join-address.ts';
  import { PhoneAddress } from '../../../lib/connection/phone-address.svelte.ts';
  import type { TeacherContext } from '../context.ts';
  import { LiveGradebook } from '../live-gradebook.svelte.ts';
  import AssignmentCard from './AssignmentCard.svelte';
  import NewAssignment from './NewAssignment.svelte';
  import { isLocalNetwork } from './terms.ts';

  const { teacher, shown }: { teacher: TeacherContext; shown: boolean } = $props();
  const { assignments, joining, locked } = $derived(teacher.view);
  const address = new PhoneAddress(() => teacher.connection);
  const root = $derived(address.root ?? urlOf('.').href);
  const live = new LiveGradebook(
    () => teacher,
    () => shown && assignments.length > 0,
  );
  /** Once opened, the tab stays in the page, so that a form that is half filled in is not lost. */
  let opened = $state(false);
  let adding = $state(false);
  /** The homework just assigned. Its heading gets the focus once the class's view has it. */
  let fresh = $state<string | null>(null);

  $effect(() => {
    if (shown) opened = true;
  });

  $effect(() => {
    if (!fresh || !assignments.some(({ id }) => id === fresh)) return;
    document.getElementById(fresh)?.focus();
    fresh = null;
  });

  function assigned(id: string): void {
    adding = false;
    fresh = id;
  }
</script>

{#if opened}<div class="stack gap-4" hidden={!shown}>
    {#if address.networks && !address.root}
      <p class="notice warn">
        Only this computer can reach the server, so a link to homework will not open for students.
      </p>
    {:else if address.root && (isLoopback(location.hostname) || isLocalNetwork(location.hostname))}
      <p class="notice warn small">
        This server is at <span translate="no">{new URL(root).host}</span>, on a local network. A
        link to homework opens only on that network, and only while the server is on. For work at
        home, run batchgame on a server with a public address.
      </p>
    {/if}
    {#if locked && joining !== 'code'}
      <p class="notice warn">The class is locked, so a student who has not joined cannot begin.</p>
    {/if}

    {#if adding || assignments.length === 0}
      <NewAssignment
        {teacher}
        onassigned={assigned}
        oncancel={assignments.length > 0 ? () => (adding = false) : undefined}
      />
    {:else}
      <button
        class="button add"
        disabled={assignments.length >= MOST_ASSIGNMENTS}
        onclick={() => (adding = true)}
      >
        Assign more homework
      </button>
    {/if}
    {#if assignments.length > 0}
      <ul class="plain-list stack flush" aria-label="Homework">
        {#each [...assignments].reverse() as assignment (assignment.id)}
          <AssignmentCard {teacher} {assignment} book={live.book} {root} />
        {/each}
      </ul>
    {/if}
    {#if joining !== 'code'}
      <p class="small muted">
        Without personal codes, a student can join under another name for more attempts. If the
        marks count, add a roster under Students and ask for the codes.
      </p>
    {/if}
  </div>{/if}

<style>
  .add {
    justify-self: start;
  }
</style>
