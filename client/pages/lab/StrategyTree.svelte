<!--
  @component The adversary's winning strategy as a tree. Its positions queue for one worker, so the
  game is solved only once.
-->
<script lang="ts">
  import type { Result } from '../../../shared/base/result.ts';
  import type { Position } from '../../../shared/game/position.ts';
  import type { Settings } from '../../../shared/game/rules.ts';
  import type { StrategyStep } from '../../../shared/tasks/games.ts';
  import { SolverThread } from '../../lib/solver/solver-thread.ts';
  import StrategyFork from './StrategyFork.svelte';

  const { settings }: { settings: Settings } = $props();

  const thread = new SolverThread();
  let last: Promise<Result<StrategyStep> | null> = Promise.resolve(null);
  let closed = false;

  function unfold(position?: Position): typeof last {
    return (last = last.then(() =>
      closed ? null : thread.run('strategyStep', { settings, position, seconds: 20 }),
    ));
  }

  $effect(() => () => {
    closed = true;
    thread.close();
  });
</script>

<div><StrategyFork {unfold} /></div>

<style>
  div {
    overflow-x: auto;
  }
</style>
