<!-- @component A student's games in one round. During a return game they can look back at the first. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { StudentView } from '../../../shared/classroom/views.ts';
  import type { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import type { Connection } from '../../lib/connection/connection.svelte.ts';
  import ClassGame from './ClassGame.svelte';

  interface Props {
    connection: Connection;
    live: LiveClass;
    view: StudentView;
  }

  const { connection, live, view }: Props = $props();
  let seats = $state.raw<readonly NonNullable<StudentView['game']>[]>([]);
  let lookingBack = $state(false);

  $effect.pre(() => {
    const { game } = view;
    if (!game) return;
    untrack(() => {
      seats = [...seats.filter(({ leg }) => leg < game.leg), game];
    });
  });

  const playing = $derived(view.phase === 'playing');
  const present = $derived(seats.at(-1));
  const shown = $derived(lookingBack && playing ? seats[0] : present);
</script>

{#if playing && present?.leg === 2}
  <div class="notice swap row spread">
    <p role="status">
      {#if lookingBack}
        This is how game 1 ended.
      {:else}
        <strong>Sides swapped:</strong> now you are the {present.side}.
      {/if}
    </p>
    {#if seats.length > 1}
      <button
        class="button {lookingBack ? 'primary' : 'quiet'}"
        onclick={() => (lookingBack = !lookingBack)}
      >
        {lookingBack ? 'Back to game 2' : 'See game 1'}
      </button>
    {/if}
  </div>
{/if}
<!-- Both stay joined, or a student who looks back would seem away to their partner. -->
{#each seats as seat (seat.id)}
  <ClassGame {connection} {live} {view} {seat} shown={seat === shown} />
{/each}

<style>
  .swap {
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  button {
    flex: none;
  }
</style>
