<!--
  @component The adversary's winning strategy as a tree. Its positions queue for one worker, so the
  game is solved only once.
-->
<script lang="ts">
  import type { Result } from '../../../shared/base/result.ts';
  import type { Position } from '../../../shared/game/position.ts';
  import type { Settings } from '../../../shared/game/rules.ts';
  import type { StrategyStep } from '../../../shared/tasks/games.ts';
  import { componentThread } from '../../lib/solver/solution.svelte.ts';
  import StrategyFork from './StrategyFork.svelte';

  const { settings }: { settings: Settings } = $props();

  const thread = componentThread();
  let open = true;
  $effect(() => () => (open = false));

  function unfold(position?: Position): Promise<Result<StrategyStep> | null> {
    return thread.enqueue('strategyStep', { settings, position, seconds: 20 }, () => open);
  }
</script>

<div><StrategyFork {unfold} /></div>

<style>
  div {
    overflow-x: auto;
  }
</style>
