<!-- @component Takes the place of a page that cannot be shown, and says why. -->
<script lang="ts">
  import Title from './Title.svelte';

  const { title, reason, onretry }: { title: string; reason: string; onretry?: () => void } =
    $props();
</script>

<Title text={title} />
<section>
  <h1>{title}</h1>
  <p class="muted">{reason}</p>
  {#if onretry}<button class="button primary" onclick={onretry}>Try again</button>{/if}
  <a class="button" class:primary={!onretry} href="./">Go to the front page</a>
</section>

<style>
  section {
    padding-block: var(--space-7);
    text-align: center;
  }
</style>
