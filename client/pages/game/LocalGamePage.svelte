<!-- @component Opens the game that the address names, from this browser's storage. -->
<script lang="ts">
  import { fail, ok } from '../../../shared/base/result.ts';
  import { replay } from '../../../shared/game/record.ts';
  import { checkRules } from '../../../shared/game/rules.ts';
  import { readSavedGame } from '../../lib/my-games/saved-game.ts';
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import LocalPlay from './LocalPlay.svelte';

  const id = new URLSearchParams(location.search).get('game');

  function open() {
    if (!id) return fail('no-game', 'The address names no game.');
    const saved = readSavedGame(id);
    if (!saved.ok) return saved;
    const rules = checkRules(saved.value.settings);
    if (!rules.ok) return rules;
    const refereed = replay(rules.value, saved.value.moves);
    return refereed.ok ? ok({ id, saved: saved.value, rules: rules.value }) : refereed;
  }

  const opened = open();
</script>

{#if opened.ok}
  <LocalPlay {...opened.value} />
{:else}
  <ErrorPage title="This game cannot be opened" reason={opened.error.message} />
{/if}
