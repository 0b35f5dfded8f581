<!-- @component The puzzle that the address names, with links to others. -->
<script lang="ts">
  import { ok } from '../../../shared/base/result.ts';
  import {
    GRADES,
    KINDS,
    readName,
    writeName,
    type PuzzleGrade,
    type PuzzleKind,
    type PuzzleName,
  } from '../../../shared/puzzles/name.ts';
  import { browserStorage } from '../../lib/browser/storage.ts';
  import { urlOf, type Params } from '../../lib/browser/urls.ts';
  import { solution } from '../../lib/solver/solution.svelte.ts';
  import CopyField from '../../lib/ui/CopyField.svelte';
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import Puzzle from './Puzzle.svelte';

  const { params }: { params: Params } = $props();

  const KIND_NAMES: Record<PuzzleKind, string> = {
    safe: 'Find a safe set',
    break: 'Break the code',
  };
  const GRADE_NAMES: Record<PuzzleGrade, string> = { easy: 'Easy', medium: 'Medium', hard: 'Hard' };
  const pathOf = (name: PuzzleName): string => `puzzles/${writeName(name)}`;

  /** The puzzle after the last one of its kind and grade that this browser solved. */
  function upNext({ kind, grade }: Omit<PuzzleName, 'seed' | 'version'>): PuzzleName {
    const solved = browserStorage.read(`puzzles.${kind}.${grade}`);
    return {
      version: 1,
      kind,
      grade,
      seed: Number.isSafeInteger(solved) ? Math.abs(Number(solved)) + 1 : 1,
    };
  }

  const read = $derived(
    params.name ? readName(params.name) : ok(upNext({ kind: 'safe', grade: 'easy' })),
  );
  const made = solution('puzzle', () => (read.ok ? read.value : null));
</script>

{#if read.ok}
  {@const name = read.value}
  {@const next = pathOf({ ...name, seed: name.seed + 1 })}
  <Title text="Puzzle {name.seed} · {KIND_NAMES[name.kind]}" />
  <header class="wrap">
    <h1>Puzzle {name.seed}</h1>
    <nav aria-label="Kind of puzzle">
      {#each KINDS as kind (kind)}
        <a href={pathOf(upNext({ ...name, kind }))} aria-current={kind === name.kind}>
          {KIND_NAMES[kind]}
        </a>
      {/each}
    </nav>
    <nav aria-label="Grade">
      {#each GRADES as grade (grade)}
        <a href={pathOf(upNext({ ...name, grade }))} aria-current={grade === name.grade}>
          {GRADE_NAMES[grade]}
        </a>
      {/each}
    </nav>
  </header>
  {#if made.pending}
    <p class="notice" role="status">Making the puzzle…</p>
  {:else}
    {#if made.value}
      <Puzzle
        puzzle={made.value}
        {next}
        onsolved={() => browserStorage.write(`puzzles.${name.kind}.${name.grade}`, name.seed)}
      />
    {:else}
      <p class="notice bad" role="alert">{made.problem?.message}</p>
    {/if}
    <footer class="wrap">
      <CopyField label="Link to this puzzle" text={urlOf(pathOf(name)).href} />
      <a class="button" href={next}>Skip to the next</a>
    </footer>
  {/if}
{:else}
  <ErrorPage title="Puzzle not found" reason={read.error.message} />
{/if}

<style>
  header,
  footer {
    align-items: center;
    gap: var(--space-2) var(--space-3);
    margin-bottom: var(--space-3);
  }
  h1 {
    margin: 0 auto 0 0;
    font-size: var(--text-xl);
  }
  nav {
    display: flex;
    padding: 3px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  nav a {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    color: var(--ink);
    font-size: var(--text-sm);
    font-weight: 600;
    text-decoration: none;
  }
  nav a[aria-current='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  footer {
    align-items: end;
    margin-top: var(--space-5);
  }
  footer > :global(.field) {
    flex: 0 1 28rem;
  }
</style>
