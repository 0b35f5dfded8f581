<!-- @component A game of the class, live, with the tally of its vote. -->
<script lang="ts">
  import { SIDES } from '../../../shared/game/move.ts';
  import { moveSentence } from '../../../shared/text/moves.ts';
  import Clock from '../../lib/classroom/Clock.svelte';
  import { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import Play from '../../lib/play/Play.svelte';
  import BarChart from './BarChart.svelte';
  import type { TeacherContext } from './context.ts';

  /** `seated`: the teacher plays in this game. */
  const {
    teacher,
    id,
    seated = false,
  }: { teacher: TeacherContext; id: string; seated?: boolean } = $props();
  const MOST_BARS = 6;

  const watched = $derived(id);
  const token = $derived(seated ? teacher.token : null);
  let game = $state.raw<LiveGame | null>(null);
  $effect(() => {
    const live = new LiveGame(teacher.connection, watched, token);
    game = live;
    return () => live.leave();
  });

  const { wall, ballot, paused } = $derived(teacher.view);
  const tile = $derived(wall.find((each) => each.id === id));
  const vote = $derived(ballot?.game === id && ballot.seq === tile?.seq ? ballot : null);
  const votes = $derived(vote?.tally.reduce((sum, each) => sum + each.votes, 0) ?? 0);
  const problem = $derived(game?.joinProblem ?? game?.problem);
</script>

{#if problem}<p class="notice bad" role="alert">{problem.message}</p>{/if}
{#if game?.rules}
  {@const { rules, side } = game}
  <Play
    {rules}
    moves={game.moves}
    sides={side ? [side] : []}
    disabled={paused || game.unsent !== null}
    onmove={(move) => game?.move(move)}
  >
    {#snippet aside()}
      {#if tile}
        <div class="aside stack">
          {#if game && !paused}<Clock {game} />{/if}
          {#if vote}
            <h2>{votes} of {vote.voters} have voted</h2>
            <BarChart
              label="Votes"
              bars={vote.tally.slice(0, MOST_BARS).map(({ move, votes }) => ({
                text: moveSentence(rules.code, tile.position, move).replace(/^The \w+ |\.$/g, ''),
                count: votes,
              }))}
            />
            <button
              class="button"
              disabled={votes === 0 || paused}
              onclick={() => teacher.act({ type: 'count', game: id, seq: vote.seq })}
            >
              Close the vote
            </button>
          {/if}
          <p>
            {#each SIDES as each (each)}
              <span>
                <bdi translate="no">{tile.sides[each].name}</bdi> <span class="muted">{each}</span>
              </span>
            {/each}
          </p>
        </div>
      {/if}
    {/snippet}
  </Play>
{/if}

<style>
  .aside {
    gap: 0.75em;
    margin-bottom: 1em;
  }
  h2 {
    font-size: 1.5em;
  }
  .aside p {
    display: grid;
  }
  bdi {
    font-weight: 600;
  }
</style>
