<!-- @component A student's attempts at an assignment, latest first, with each game's mark and reason. -->
<script lang="ts">
  import type { HomeworkView } from '../../../shared/classroom/homework.ts';
  import { rulesText } from '../../../shared/text/levels.ts';
  import { markText } from './wording.ts';

  const { view }: { view: HomeworkView } = $props();
  const { attempts, exercises, next, leftMs } = $derived(view);
  const best = $derived(attempts.findIndex(({ mark }) => mark === view.mark));
</script>

{#each [...attempts.entries()].reverse() as [number, { games, mark }] (number)}
  <table>
    <caption>
      Attempt {number + 1}: {markText(mark)}{next?.attempt === number ? ' so far' : ''}
      {#if attempts.length > 1 && number === best}<span class="badge good">Counts</span>{/if}
    </caption>
    <tbody>
      {#each exercises as exercise, index (index)}
        {@const game = games.at(index)}
        <tr>
          <th scope="row">
            {index + 1}. As the {exercise.side}: {rulesText(exercise)}
            <small class="muted">
              {#if game?.result}{game.result.why}
              {:else if game}Under way.
              {:else}{leftMs > 0 ? 'Not begun.' : 'Not played.'}{/if}
            </small>
          </th>
          <td>
            {#if !exercise.marked}<span class="badge">Practice</span>
            {:else}{markText(game?.result ? game.result.mark : leftMs > 0 ? null : 0)}{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/each}

<style>
  table {
    width: 100%;
  }
  caption {
    color: var(--ink);
    font-size: var(--text-md);
  }
  th {
    padding-inline: 0;
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  td {
    padding-right: 0;
    font-weight: 600;
    text-align: end;
    vertical-align: top;
    white-space: nowrap;
  }
  small {
    display: block;
    font-size: var(--text-sm);
  }
</style>
