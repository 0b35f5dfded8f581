<!-- @component A student's games in one round. The first of a pair stays until they have seen its end. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { StudentView } from '../../shared/classroom/views.ts';
  import type { LiveClass } from '../classroom/live-class.svelte.ts';
  import type { Connection } from '../connection/connection.svelte.ts';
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
    const { game, clock } = view;
    if (!game) return;
    untrack(() => {
      const first = seats.filter(({ leg }) => leg < game.leg);
      // A clock would run on in the return game, so then it comes up at once.
      if (game.id !== seats.at(-1)?.id) lookingBack = first.length > 0 && clock === null;
      seats = [...first, game];
    });
  });

  const playing = $derived(view.phase === 'playing');
  const present = $derived(seats.at(-1));
  const shown = $derived(lookingBack && playing ? seats[0] : present);
</script>

{#if playing && present?.leg === 2}
  <div class="notice swap" class:good={lookingBack}>
    <p role="status">
      {#if lookingBack}
        <strong>Now swap sides.</strong> In the return game you are the {present.side}.
      {:else}
        <strong>Sides swapped:</strong> now you are the {present.side}.
      {/if}
    </p>
    {#if seats.length > 1}
      <button
        class="button {lookingBack ? 'primary' : 'quiet'}"
        onclick={() => (lookingBack = !lookingBack)}
      >
        {lookingBack ? 'Play the return game' : 'See game 1'}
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
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
  }

  .good {
    flex-wrap: wrap;
    padding-block: var(--space-3);
  }

  p {
    margin: 0;
  }

  button {
    flex: none;
  }
</style>
