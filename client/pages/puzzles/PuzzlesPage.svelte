<!-- @component The puzzle that the address names: a day's, a numbered one, or else the next easy one. -->
<script lang="ts">
  import { ok } from '../../../shared/base/result.ts';
  import { readName } from '../../../shared/puzzles/name.ts';
  import type { Params } from '../../lib/browser/urls.ts';
  import { dayAt, readDay } from '../../lib/puzzles/daily.ts';
  import { nextPuzzle } from '../../lib/puzzles/series.ts';
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import DailyPuzzle from './DailyPuzzle.svelte';
  import NumberedPuzzle from './NumberedPuzzle.svelte';

  const { params }: { params: Params } = $props();

  const query = new URLSearchParams(location.search);
  const opened = Date.now();
  const date = query.get('daily');
  const day = date === null ? null : readDay(date, dayAt(opened));
  const unnamed = nextPuzzle({ kind: 'safe', grade: 'easy' });
  const text = $derived(params.name ?? query.get('name'));
  const name = $derived(text ? readName(text) : ok(unnamed));
</script>

{#if day?.ok}<DailyPuzzle day={day.value} {opened} />
{:else if day}<ErrorPage title="Puzzle not found" reason={day.error.message} />
{:else if name.ok}<NumberedPuzzle name={name.value} />
{:else}<ErrorPage title="Puzzle not found" reason={name.error.message} />{/if}
