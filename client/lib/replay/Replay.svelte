<!-- @component Steps through a game on the board. -->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import type { Side } from '../../../shared/game/move.ts';
  import Prose from '../board/Prose.svelte';
  import { historyOf } from '../game/history.ts';
  import Play from '../play/Play.svelte';
  import ReplayControls from './ReplayControls.svelte';

  type PlayProps = ComponentProps<typeof Play>;

  interface Props extends Pick<PlayProps, 'rules' | 'moves' | 'advice' | 'aside' | 'onmove'> {
    /** How many of the moves are on the board. `advice` is for that position. */
    index?: number;
    /** Goes between the buttons and the board. */
    children?: Snippet;
    /** Whether its keys work anywhere on the page, and not only while the focus is inside it. */
    wholePage?: boolean;
    /** The sides that may move from the position on the board. */
    sides?: readonly Side[];
  }

  let {
    rules,
    moves,
    index = $bindable(0),
    children,
    wholePage,
    sides = [],
    ...rest
  }: Props = $props();

  const STEP_MS = 900;
  const within = (wanted: number): number => Math.max(0, Math.min(wanted, moves.length));
  const at = $derived(within(index));

  const sentences = $derived(historyOf(rules, moves).sentences);

  // Autoplay stops whenever the moves change.
  let playing = $derived.by(() => {
    void moves;
    return false;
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
  <ReplayControls {at} total={moves.length} {playing} ongo={go} ontoggle={toggle} />
  <p><Prose text={sentences[at - 1] ?? 'The game is about to start.'} /></p>
  {@render children?.()}
  <Play {rules} moves={moves.slice(0, at)} {sides} hints={sides.length > 0} {...rest} />
</div>

<style>
  .replay {
    outline: none;
  }

  p {
    margin-block: var(--space-2);
  }

  /* Room for two lines, so that the board stays put from step to step. */
  @media (max-width: 40rem) {
    p {
      min-height: 3em;
    }
  }
</style>
