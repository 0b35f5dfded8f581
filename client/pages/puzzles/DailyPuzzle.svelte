<!-- @component One day's puzzle, or its result for a reader who has solved it before. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../../shared/base/words.ts';
  import { urlOf } from '../../lib/browser/urls.ts';
  import { readAttempt, resultText } from '../../lib/puzzles/attempts.ts';
  import {
    dailyName,
    isInTime,
    sharedResult,
    startOf,
    streakOn,
    streakText,
    type Day,
  } from '../../lib/puzzles/daily.ts';
  import Puzzle from '../../lib/puzzles/Puzzle.svelte';
  import { today } from '../../lib/puzzles/today.ts';
  import BoardHeading from '../../lib/ui/BoardHeading.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import ShareButton from './ShareButton.svelte';

  /** `opened` is the time at which the page was opened. */
  const { day, opened }: { day: Day; opened: number } = $props();

  const name = $derived(dailyName(day));
  const attempt = $derived(readAttempt(name));
  const streak = $derived(streakOn(today()));
  const inTime = (): boolean => isInTime(day, opened, Date.now());
  const date = $derived(
    startOf(day).toLocaleDateString('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' }),
  );
  const changeover = $derived(startOf(day + 1).toLocaleTimeString([], { timeStyle: 'short' }));
  let playing = $state(untrack(() => !attempt.solved));
</script>

{#snippet next()}
  <ShareButton text={sharedResult(day, urlOf('.'))} />
  <a class="button" href="puzzles">More puzzles</a>
{/snippet}

{#snippet aside()}
  <p class="muted small">
    {#if !attempt.solved && attempt.misses > 0}<b>
        {counted(attempt.misses, 'miss', 'misses')} so far.
      </b>{/if}
    {#if day < today()}
      {#if !attempt.solved && !inTime()}This day is over, so it adds nothing to your streak.{/if}
      <a href="puzzles?daily">Go to today’s puzzle</a>.
    {:else if attempt.solved}
      The next puzzle comes at {changeover}, your time.
    {:else if attempt.peeked}
      You have seen the answers, so today adds nothing to a streak.
    {:else}
      Showing the answers ends a streak, and every try counts in your result. Everyone has this
      puzzle today.
    {/if}
  </p>
{/snippet}

<Title text="Daily puzzle, {date}" />
<BoardHeading>
  Daily puzzle, {date}
  {#snippet end()}
    {#if streak > 0}<span class="badge good">{streakText(streak)}</span>{/if}
  {/snippet}
</BoardHeading>
{#if playing}
  <Puzzle {name} isInTime={inTime} {next} {aside} />
{:else}
  <section class="card stack">
    <h2>{resultText(attempt)}</h2>
    {@render aside()}
    <div class="row wrap">
      {@render next()}
      <button class="button" onclick={() => (playing = true)}>Play it again</button>
    </div>
  </section>
{/if}

<style>
  section {
    max-width: 36rem;
  }
  section :global(.button) {
    flex: 1 1 auto;
  }
</style>
