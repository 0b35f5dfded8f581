<!-- @component The invite link for a free seat, or a spectator's button to take a listed one. -->
<script lang="ts">
  import { opponent } from '../../../shared/game/move.ts';
  import type { Table } from '../../../shared/protocol/events.ts';
  import type { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import { inviteLink, seatTokens } from '../../lib/connection/seat-tokens.ts';
  import CopyField from '../../lib/ui/CopyField.svelte';

  const { game, table, onsit }: { game: LiveGame; table: Table; onsit: (token: string) => void } =
    $props();

  const other = $derived(game.side && opponent(game.side));
  const link = $derived.by(() => {
    const { invite, held } = seatTokens(game.id);
    if (!other || !invite || invite === game.token) return null;
    // An inviter who opened their own link has taken the seat, but the friend still needs it.
    const { taken, present } = table.seats[other];
    return !taken || (!present && held.includes(invite)) ? inviteLink(game.id, invite) : null;
  });
  const local = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);

  async function sit(): Promise<void> {
    const token = await game.sit();
    if (token) onsit(token);
  }
</script>

{#if link}
  <div class="card">
    <CopyField label="Invite link" text={link} />
    <small class="muted">
      Whoever opens it plays the {other}.
      {#if table.open}The seat is on the public list too.{/if}
      {#if local}
        It works on this computer only: for another device, put this computer's network address in
        place of {location.hostname}.
      {/if}
    </small>
  </div>
{:else if table.open && !game.side}
  <div class="card open">
    <span>The {table.open}'s seat is free.</span>
    <button class="button primary" onclick={sit}>Play as the {table.open}</button>
  </div>
{/if}

<style>
  .card {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-4);
  }

  .open {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
  }
</style>
