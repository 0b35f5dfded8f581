<!-- @component Opens the game that the address holds or names, or else lists this browser's games. -->
<script lang="ts">
  import { fail, ok, type Result } from '../../../shared/base/result.ts';
  import { readRecord, type Replayed } from '../../../shared/game/read-record.ts';
  import { readLink, writeLink, type OpenedGame } from '../../lib/browser/review-link.ts';
  import { HAS_SERVER } from '../../lib/browser/site.ts';
  import { gamePath, navigate } from '../../lib/browser/urls.ts';
  import { api } from '../../lib/connection/api.ts';
  import MyGames from '../../lib/my-games/MyGames.svelte';
  import { readSavedGame, savedRecord } from '../../lib/my-games/saved-game.ts';
  import Title from '../../lib/ui/Title.svelte';
  import RecordInput from './RecordInput.svelte';
  import Review from './Review.svelte';

  const query = new URLSearchParams(location.search);
  const [hosted, local] = [query.get('game'), query.get('local')];
  let opened = $state.raw<Result<OpenedGame> | null>(null);

  function finished(record: Result<unknown>): Result<OpenedGame> {
    const read = record.ok ? readRecord(JSON.stringify(record.value)) : record;
    if (!read.ok) return read;
    if (read.value.record.winner) return ok({ ...read.value, at: 0 });
    return fail('not-over', 'That game is still being played. It can be reviewed once it is over.');
  }

  /** Puts the game in the address if it fits, so that it survives a reload. */
  function onopen(replayed: Replayed): void {
    const link = writeLink(replayed.record, 0);
    if (link) navigate(link);
    else opened = ok({ ...replayed, at: 0 });
  }

  if (hosted && !HAS_SERVER) {
    opened = fail('no-server', 'That game is on a batchgame server, and this site has none.');
  } else if (hosted) {
    void api(gamePath(hosted)).then((record) => (opened = finished(record)));
  } else if (local) {
    const saved = readSavedGame(local);
    opened = finished(saved.ok ? ok(savedRecord(saved.value)) : saved);
  } else if (location.hash) opened = readLink(location.hash);
</script>

{#if opened?.ok}
  <Title text="Review" />
  <Review game={opened.value} />
{:else if hosted && !opened}
  <Title text="Review" />
  <h1>Opening the game…</h1>
{:else}
  <Title text="My games" />
  <div class="stack gap-4">
    <h1>My games</h1>
    {#if opened}<p class="notice bad" role="alert">{opened.error.message}</p>{/if}
    <div><MyGames /></div>
    <RecordInput {onopen} />
  </div>
{/if}

<style>
  .stack {
    max-width: 44rem;
  }
</style>
