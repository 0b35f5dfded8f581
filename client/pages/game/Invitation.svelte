<!-- @component Stands in for the board until the friend arrives. Its content is the invite link. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Side } from '../../../shared/game/move.ts';

  interface Props {
    /** The inviter's side. */
    side: Side;
    problem: string | null;
    children: Snippet;
    onboard: () => void;
    /** Starts the same game for two people at this device. */
    onhere: () => void;
  }

  const { side, problem, children, onboard, onhere }: Props = $props();
</script>

<section class="card columns">
  <div class="stack gap-2">
    <h2>Invite a friend</h2>
    <p>
      {#if side === 'player'}They send requests, and you serve them.
      {:else}You send requests, and they serve them.{/if}
      The game starts when they open this link.
    </p>
  </div>
  <div class="link stack gap-2">{@render children()}</div>
  <div class="choices wrap">
    <button class="button small" onclick={onboard}>Go to the board</button>
    <button class="button small" onclick={onhere}>Both play here</button>
    {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
  </div>
</section>

<style>
  section {
    --column: 100%;
    gap: var(--space-3) var(--space-7);
  }

  .button {
    flex: 1 1 auto;
    padding-inline: var(--space-2);
  }

  @media (min-width: 46rem) {
    section {
      grid-template: auto 1fr / minmax(0, 22rem) minmax(0, 24rem);
      align-items: start;
      justify-content: center;
      padding-block: var(--space-7);
    }

    .link {
      grid-area: 1 / 2 / span 2;
    }
  }
</style>
