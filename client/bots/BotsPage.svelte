<script lang="ts">
  import Title from '../shell/Title.svelte';
  import BeatBot from './BeatBot.svelte';
  import Roster from './Roster.svelte';
</script>

<Title text="Bots" />

<h1>Bots</h1>
<p class="lead muted">
  A good average can hide a weak spot. Here you get both: how a bot does over many games, and the
  exact line that beats it. All of it is computed in your browser.
</p>

<section aria-labelledby="meet">
  <h2 id="meet">Meet the bots</h2>
  <Roster />
</section>

<section aria-labelledby="beat">
  <h2 id="beat">How to beat this bot</h2>
  <BeatBot />
</section>

<style>
  .lead {
    max-width: 44rem;
    font-size: var(--text-lg);
  }

  section {
    margin-block: var(--space-6) var(--space-7);
  }
</style>
