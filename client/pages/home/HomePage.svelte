<!-- @component The front page, or with `?custom` the form for a game of one's own choosing. -->
<script lang="ts">
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import Welcome from './Welcome.svelte';

  const custom = new URLSearchParams(location.search).has('custom');
</script>

{#if custom}
  {#await import('./NewGameForm.svelte') then { default: NewGameForm }}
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
