<!-- @component Steps through a game on the board. -->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import type { Side } from '../../../shared/game/move.ts';
  import Prose from '../board/Prose.svelte';
  import { historyOf } from '../game/history.ts';
  import { promptOf } from '../game/prompts.ts';
  import Play from '../play/Play.svelte';
  import ReplayControls from './ReplayControls.svelte';

  type PlayProps = ComponentProps<typeof Play>;

  interface Props extends Pick<PlayProps, 'rules' | 'moves' | 'advice' | 'aside' | 'onmove'> {
    /** How many of the moves are on the board. `advice` is for that position. */
    index?: number;
    /** Goes under the buttons, and is given the words for the last move to place as it likes. */
    children?: Snippet<[string]>;
    /** Whether its keys work anywhere on the page, and not only while the focus is inside it. */
    wholePage?: boolean;
    /** Whether it starts to step by itself. */
    autoplay?: boolean;
    /** The sides that may move from the position on the board. */
    sides?: readonly Side[];
  }

  let {
    rules,
    moves,
    index = $bindable(0),
    children,
    wholePage,
    autoplay = false,
    sides = [],
    ...rest
  }: Props = $props();

  const STEP_MS = 1500;
  const within = (wanted: number): number => Math.max(0, Math.min(wanted, moves.length));
  const at = $derived(within(index));

  const { sentences, position } = $derived(historyOf(rules, moves));
  const words = $derived(
    at === moves.length && position.ending
      ? promptOf(rules, position, []).help
      : (sentences[at - 1] ?? 'Before the first move.'),
  );

  // Stepping by itself stops, or with `autoplay` begins, whenever the moves change.
  let playing = $derived.by(() => {
    void moves;
    return autoplay;
  });

  function go(wanted: number): void {
    playing = false;
    index = within(wanted);
  }

  function toggle(): void {
    if (!playing) index = at === moves.length ? 0 : at + 1;
    playing = !playing;
  }

  $effect(() => {
    if (!playing) return;
    if (at === moves.length) return go(at);
    const timer = setTimeout(() => (index = at + 1), STEP_MS);
    return () => clearTimeout(timer);
  });

  function onkeydown(event: KeyboardEvent): void {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    // Form fields and the scrolling timeline use these keys themselves.
    const taken = (event.target as Element).matches('input, select, textarea, [role="img"]');
    const keys: Partial<Record<string, number>> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: moves.length,
    };
    const wanted = keys[event.key];
    if (wanted === undefined || modified || taken || event.defaultPrevented) return;
    event.preventDefault();
    go(wanted);
  }
</script>

<svelte:window onkeydown={(event) => wholePage && onkeydown(event)} />

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (each key has a button too) -->
<div class="replay" role="group" aria-label="Replay" tabindex="-1" {onkeydown}>
  <Play {rules} moves={moves.slice(0, at)} {sides} hints={sides.length > 0} {...rest}>
    {#snippet stepper()}
      <ReplayControls {at} total={moves.length} {playing} ongo={go} ontoggle={toggle} />
    {/snippet}
    {#snippet note()}
      {#if children}{@render children(words)}{:else}<Prose text={words} />{/if}
    {/snippet}
  </Play>
</div>

<style>
  .replay {
    outline: none;
  }
</style>
