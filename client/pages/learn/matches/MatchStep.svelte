<!-- @component A step in which the reader must beat a bot. No move can be taken back. -->
<script lang="ts">
  import { unwrap } from '../../../../shared/base/result.ts';
  import { recordOf } from '../../../../shared/game/record.ts';
  import { checkRules } from '../../../../shared/game/rules.ts';
  import Prose from '../../../lib/board/Prose.svelte';
  import { writeLink } from '../../../lib/browser/review-link.ts';
  import { LocalGame } from '../../../lib/game/local-game.svelte.ts';
  import type { MatchId } from '../../../lib/path/matches.ts';
  import NextStep from '../../../lib/path/NextStep.svelte';
  import type { Step } from '../../../lib/path/step.ts';
  import StepHeading from '../../../lib/path/StepHeading.svelte';
  import Play from '../../../lib/play/Play.svelte';
  import { LINEUP } from './lineup.ts';

  const { step }: { step: Step } = $props();

  const match = $derived(LINEUP[step.id as MatchId]);
  const rules = $derived(unwrap(checkRules(match.settings)));
  const rank = $derived.by(() => {
    const rivals = Object.values(LINEUP).filter(({ side }) => side === match.side);
    return `Bot ${rivals.indexOf(match) + 1} of ${rivals.length}`;
  });

  const newSeed = (): string => Math.random().toString(36).slice(2);
  let seed = $state(newSeed());
  let hinted = $state(false);
  const game = new LocalGame(() => ({
    rules,
    sides: [match.side],
    bot: match.bot,
    seed,
    varied: true,
  }));

  function retry(): void {
    seed = newSeed();
    game.restart();
  }
</script>

<StepHeading {step} />

<Play {rules} moves={game.moves} sides={game.sides} note={game.problem} onmove={game.play}>
  {#snippet next()}
    <div class="ending wrap">
      {#if game.position.ending?.winner === match.side}
        <NextStep done={step.id} />
      {:else}
        <button class="button primary" onclick={retry}>Try again</button>
        <a class="button" href={writeLink(recordOf(rules, game.moves, game.position), 0)}>
          See why
        </a>
      {/if}
    </div>
  {/snippet}
  {#snippet aside()}
    <div class="stack gap-2">
      <div class="about row wrap">
        <p><b>{rank}.</b> {match.about}</p>
        <button class="button" aria-expanded={hinted} onclick={() => (hinted = !hinted)}>
          Hint
        </button>
      </div>
      {#if hinted}
        <p
          class="notice"
          role="status"
          {@attach (hint) => hint.scrollIntoView({ block: 'nearest' })}
        >
          <Prose text={match.hint} />
        </p>
      {/if}
      <div><button class="button" onclick={retry}>Start again</button></div>
    </div>
  {/snippet}
</Play>

<style>
  .about p {
    flex: 1 1 9em;
  }
  .ending > :global(*) {
    flex: 1 1 auto;
  }
</style>
