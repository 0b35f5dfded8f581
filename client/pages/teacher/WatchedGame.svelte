<!-- @component A game of the class, live, with the tally of its vote. -->
<script lang="ts">
  import { TEACHER } from '../../../shared/classroom/lesson.ts';
  import type { Ballot, Tile } from '../../../shared/classroom/views.ts';
  import type { LinearCode } from '../../../shared/codes/code.ts';
  import { SIDES } from '../../../shared/game/move.ts';
  import { movePhrase } from '../../../shared/text/moves.ts';
  import Clock from '../../lib/classroom/Clock.svelte';
  import { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import Play from '../../lib/play/Play.svelte';
  import BarChart from './BarChart.svelte';
  import type { TeacherContext } from './context.ts';
  import ProjectedBoard from './ProjectedBoard.svelte';

  interface Props {
    teacher: TeacherContext;
    id: string;
    /** On the projector nobody plays, and the students' names may be hidden. */
    projected?: boolean;
  }
  const { teacher, id, projected = false }: Props = $props();

  const { round, wall, ballot, paused, hideNames } = $derived(teacher.view);
  const watched = $derived(id);
  const token = $derived(!projected && round?.opponent === TEACHER ? teacher.token : null);
  let game = $state.raw<LiveGame | null>(null);
  $effect(() => {
    const live = new LiveGame(teacher.connection, watched, token);
    game = live;
    return () => live.leave();
  });

  const tile = $derived(wall.find((each) => each.id === id));
  const vote = $derived(ballot?.game === id && ballot.seq === tile?.seq ? ballot : null);
  const voters = $derived(round?.format === 'vote' ? round.side : undefined);
  const problem = $derived(game?.joinProblem ?? game?.problem);

  const votesIn = (tally: Ballot['tally']): number =>
    tally.reduce((sum, { votes }) => sum + votes, 0);

  function bars(code: LinearCode, { position }: Tile, { tally }: Ballot) {
    // A menu or a batch takes more of the projector's room.
    const most = position.menu || position.pending.length > 1 ? 2 : 4;
    const leading = tally.slice(0, most).map(({ move, votes }) => ({
      text: `To ${movePhrase(code, position, move)}`,
      count: votes,
    }));
    const rest = votesIn(tally.slice(most));
    return rest ? [...leading, { text: 'For other moves', count: rest }] : leading;
  }
</script>

{#snippet aside()}
  {#if tile && game?.rules}
    <div class="aside stack">
      {#if !paused}<Clock {game} />{/if}
      {#if vote}
        <h2>{votesIn(vote.tally)} of {vote.voters} have voted</h2>
        <div class="tally"><BarChart label="Votes" bars={bars(game.rules.code, tile, vote)} /></div>
      {:else}
        {#each SIDES as each (each)}
          {@const { student, name } = tile.sides[each]}
          <p>
            {#if student && projected && hideNames}<b>A student</b>
            {:else}<b><bdi translate="no">{name}</bdi></b>{/if}
            <span class="muted">{each}</span>
          </p>
        {/each}
      {/if}
    </div>
  {/if}
{/snippet}

{#if problem}<p class="notice bad" role="alert">{problem.message}</p>{/if}
{#if game?.rules && projected}
  <ProjectedBoard rules={game.rules} moves={game.moves} {voters}>{@render aside()}</ProjectedBoard>
{:else if game?.rules}
  <Play
    rules={game.rules}
    moves={game.moves}
    sides={game.side ? [game.side] : []}
    disabled={paused || game.unsent !== null}
    onmove={(move) => game?.move(move)}
    {aside}
  />
{/if}

<style>
  .aside {
    gap: 0.6em;
  }
  h2 {
    font-size: 1.25em;
  }
  .tally {
    font-size: 0.875em;
  }
  span {
    display: block;
  }
</style>
