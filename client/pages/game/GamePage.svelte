<!--
  @component Joins the hosted game that the address names. A token that the server refuses is
  forgotten, and the game is joined again without it.
-->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Params } from '../../lib/browser/urls.ts';
  import { Connection } from '../../lib/connection/connection.svelte.ts';
  import { LiveGame } from '../../lib/connection/live-game.svelte.ts';
  import {
    acceptInvite,
    dropToken,
    holdToken,
    tabToken,
  } from '../../lib/connection/seat-tokens.ts';
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import Title from '../../lib/ui/Title.svelte';
  import HostedPlay from './HostedPlay.svelte';

  const { params }: { params: Params } = $props();
  // App.svelte creates the page again for each address, so the id never changes.
  const id = untrack(() => params.id);
  const connection = new Connection();

  acceptInvite(id);
  let game = $state.raw(new LiveGame(connection, id, tabToken(id)));
  let refusedToken = $state(false);

  function rejoin(): void {
    game.leave();
    game = new LiveGame(connection, id, tabToken(id));
  }

  function sit(token: string): void {
    holdToken(id, token);
    refusedToken = false;
    rejoin();
  }

  $effect(() => {
    if (!game.token || !['not-seated', 'bad-message'].includes(game.joinProblem?.code ?? ''))
      return;
    dropToken(id, game.token);
    refusedToken = true;
    rejoin();
  });

  onDestroy(() => connection.close());
</script>

{#if game.joinProblem}
  <ErrorPage
    title="This game cannot be opened"
    reason={game.joinProblem.message}
    onretry={() => game.join()}
  />
{:else if game.rules && game.table}
  <HostedPlay
    {game}
    rules={game.rules}
    table={game.table}
    {connection}
    refused={refusedToken}
    onsit={sit}
  />
{:else}
  <Title text="Joining" />
  <h1 class="visually-hidden">Game</h1>
  <p class="muted" role="status">
    {connection.status === 'reconnecting'
      ? 'The server is out of reach. Still trying…'
      : 'Joining the game…'}
  </p>
{/if}
