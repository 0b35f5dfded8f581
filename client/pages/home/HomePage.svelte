<!-- @component The front page, or with `?custom` the form for a game of one's own choosing. -->
<script lang="ts">
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import Welcome from './Welcome.svelte';

  const form = new URLSearchParams(location.search).has('custom') && import('./NewGameForm.svelte');
</script>

{#if form}
  {#await form then { default: NewGameForm }}
    <NewGameForm />
  {:catch}
    <ErrorPage
      title="The form did not load"
      reason="The site is out of reach, or has been updated."
      onretry={() => location.reload()}
    />
  {/await}
{:else}
  <Welcome />
{/if}
