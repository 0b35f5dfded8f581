<!-- @component A numbered puzzle, with links to the other kinds and grades. -->
<script lang="ts">
  import { GRADES, KINDS, type PuzzleName } from '../../../shared/puzzles/name.ts';
  import { urlOf } from '../../lib/browser/urls.ts';
  import { KIND_TITLES, seriesTitle } from '../../lib/path/puzzles.ts';
  import DailyCard from '../../lib/puzzles/DailyCard.svelte';
  import Puzzle from '../../lib/puzzles/Puzzle.svelte';
  import { nextPuzzle, puzzlePath } from '../../lib/puzzles/series.ts';
  import BoardHeading from '../../lib/ui/BoardHeading.svelte';
  import CopyField from '../../lib/ui/CopyField.svelte';
  import Title from '../../lib/ui/Title.svelte';

  const { name }: { name: PuzzleName } = $props();

  const GRADE_TITLES = { easy: 'Easy', medium: 'Medium', hard: 'Hard' };
  const following = $derived(puzzlePath(nextPuzzle(name, name.seed)));
</script>

<Title text="Puzzle {name.seed} · {seriesTitle(name)}" />
<BoardHeading>
  Puzzle {name.seed}
  {#snippet end()}<span class="muted">{seriesTitle(name)}</span>{/snippet}
</BoardHeading>
<Puzzle {name}>
  {#snippet next()}<a class="button primary" href={following}>Next puzzle</a>{/snippet}
  {#snippet aside()}
    <div class="stack">
      <nav class="wrap" aria-label="Kind of puzzle">
        {#each KINDS as kind (kind)}
          <a href={puzzlePath(nextPuzzle({ ...name, kind }))} aria-current={kind === name.kind}>
            {KIND_TITLES[kind]}
          </a>
        {/each}
      </nav>
      <nav class="wrap" aria-label="Grade">
        {#each GRADES as grade (grade)}
          <a href={puzzlePath(nextPuzzle({ ...name, grade }))} aria-current={grade === name.grade}>
            {GRADE_TITLES[grade]}
          </a>
        {/each}
      </nav>
      <a class="button" href={following}>Skip this puzzle</a>
      <DailyCard />
      <CopyField label="Link to this puzzle" text={urlOf(puzzlePath(name)).href} />
    </div>
  {/snippet}
</Puzzle>

<style>
  nav {
    gap: 0;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  nav a {
    display: grid;
    flex: 1 1 auto;
    place-content: center;
    min-height: var(--target);
    padding-inline: var(--space-2);
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 600;
    text-align: center;
    text-decoration: none;
  }
  nav a[aria-current='true'] {
    border: 1px solid var(--edge);
    background: var(--surface);
    color: var(--ink);
  }
</style>
