<!-- @component Opens the game that the address holds or names, or else asks for a record. -->
<script lang="ts">
  import { fail, ok, type Result } from '../../../shared/base/result.ts';
  import { codeName } from '../../../shared/codes/labels.ts';
  import { ruleLabel } from '../../../shared/codes/set-rule.ts';
  import { catalogueName } from '../../../shared/constructions/catalogue.ts';
  import { readRecord, type Replayed } from '../../../shared/game/read-record.ts';
  import { LEVEL_WORDS } from '../../../shared/text/levels.ts';
  import { gamePath, navigate } from '../../lib/browser/urls.ts';
  import { api } from '../../lib/connection/api.ts';
  import Title from '../../lib/ui/Title.svelte';
  import RecordInput from './RecordInput.svelte';
  import Review from './Review.svelte';
  import { readLink, writeLink, type OpenedGame } from '../../lib/browser/review-link.ts';

  const hosted = new URLSearchParams(location.search).get('game');
  let game = $state.raw<OpenedGame | null>(null);
  let refusal = $state<string | null>(null);

  async function fetchGame(id: string): Promise<Result<OpenedGame>> {
    const record = await api(gamePath(id));
    const read = record.ok ? readRecord(JSON.stringify(record.value)) : record;
    if (!read.ok) return read;
    if (read.value.record.winner) return ok({ ...read.value, at: 0 });
    return fail('not-over', 'That game is still being played. It can be reviewed once it is over.');
  }

  function show(opened: Result<OpenedGame>): void {
    if (opened.ok) game = opened.value;
    else refusal = opened.error.message;
  }

  /** Puts the game in the address if it fits, so that it survives a reload. */
  function onopen(replayed: Replayed): void {
    const link = writeLink(replayed.record, 0);
    if (link) navigate(link);
    else game = { ...replayed, at: 0 };
  }

  if (hosted) void fetchGame(hosted).then(show);
  else if (location.hash) show(readLink(location.hash));
</script>

{#if game}
  {@const { code, model, t, sets } = game.rules}
  {@const name = codeName({ ...code, q: code.field.q, name: catalogueName(code) })}
  <Title text="Review · {name}" />
  <header class="wrap">
    <h1>Review: <span translate="no">{name}</span></h1>
    <span class="muted">
      {LEVEL_WORDS[model].title}, <var translate="no">t</var> = {t}{sets === 'all'
        ? ''
        : `, ${ruleLabel(sets)}`}
    </span>
    <a href="review">Open another</a>
  </header>
  <Review {game} />
{:else}
  <Title text="Review" />
  {#if hosted && !refusal}
    <h1>Opening the game…</h1>
  {:else}
    <RecordInput bind:refusal {onopen} />
  {/if}
{/if}

<style>
  header {
    align-items: baseline;
    gap: 0 var(--space-3);
    margin-bottom: var(--space-2);
  }
  h1 {
    margin: 0;
    font-size: var(--text-xl);
  }
  a {
    margin-left: auto;
    font-size: var(--text-sm);
  }
</style>
