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
    problem: string | null;
  }

  const { connection, live, view, problem }: Props = $props();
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

  function look(): void {
    lookingBack = !lookingBack;
    scrollTo(0, 0);
  }
</script>

<!-- Both stay joined, or a student who looks back would seem away to their partner. -->
{#each seats as seat (seat.id)}
  <ClassGame {connection} {live} {view} {seat} {problem} shown={seat === shown}>
    {#if playing && seats.length > 1}
      <button class="button" class:primary={lookingBack} onclick={look}>
        {lookingBack ? 'Back to game 2' : 'See game 1'}
      </button>
    {/if}
  </ClassGame>
{/each}
