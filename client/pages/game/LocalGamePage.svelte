<!-- @component Opens the game that the address names, from this browser's storage. A new one is created first. -->
<script lang="ts">
  import { fail, ok } from '../../../shared/base/result.ts';
  import { replay } from '../../../shared/game/record.ts';
  import { checkRules } from '../../../shared/game/rules.ts';
  import { readSavedGame } from '../../lib/my-games/saved-game.ts';
  import { SOLVER_UNREACHABLE } from '../../lib/solver/solver-thread.ts';
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import { createLocalGame, requestedGame } from './create-local-game.ts';
  import LocalPlay from './LocalPlay.svelte';

  async function open(id: string | null) {
    if (!id) return fail('no-game', 'The address names no game.');
    const request = readSavedGame(id).ok ? null : requestedGame(id);
    const created = request && (await createLocalGame(id, request));
    if (created && !created.ok) return created;
    const saved = readSavedGame(id);
    if (!saved.ok) return saved;
    const rules = checkRules(saved.value.settings);
    if (!rules.ok) return rules;
    const refereed = replay(rules.value, saved.value.moves);
    return refereed.ok ? ok({ id, saved: saved.value, rules: rules.value }) : refereed;
  }

  const id = new URLSearchParams(location.search).get('game');
  let opening = $state.raw(open(id));
</script>

{#await opening}
  <Title text="Starting" />
  <h1 class="visually-hidden">Game</h1>
  <p class="muted" role="status">Setting up the game…</p>
{:then opened}
  {#if opened.ok}
    <LocalPlay {...opened.value} />
  {:else}
    <ErrorPage
      title="This game cannot be opened"
      reason={opened.error.message}
      onretry={opened.error.code === SOLVER_UNREACHABLE ? () => (opening = open(id)) : undefined}
    />
  {/if}
{/await}
