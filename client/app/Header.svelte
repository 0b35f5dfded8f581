<!-- @component The site's header. It is one row at every width, and a menu holds what does not fit. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import logo from '../favicon.svg?no-inline';
  import MoreMenu from './MoreMenu.svelte';
  import { NAVIGATION } from './routes.ts';
  import ThemeSwitch from './ThemeSwitch.svelte';

  interface Props {
    path: string | null;
    bare?: boolean;
    onskip: () => void;
  }
  const { path, bare = false, onskip }: Props = $props();
  const section = $derived(path?.split('/')[0]);

  const fitsAll = new MediaQuery('min-width: 52rem');
  const fitsTwo = new MediaQuery('min-width: 17rem');
  const inRow = $derived(fitsAll.current ? NAVIGATION.length : fitsTwo.current ? 2 : 0);
  const inMenu = $derived(NAVIGATION.slice(inRow));
</script>

{#snippet links(routes: typeof NAVIGATION)}
  {#each routes as { path, nav } (path)}
    <a class="link row" href="./{path}" aria-current={path === section ? 'page' : undefined}>
      {nav}
    </a>
  {/each}
{/snippet}

<header>
  <div class="page row spread">
    <button class="button skip" onclick={onskip}>Skip to content</button>
    <a class="brand row" translate="no" href={bare ? undefined : './'}>
      <img src={logo} alt="" width="26" height="26" /><span>batchgame</span>
    </a>
    {#if !bare}
      <nav aria-label="Site">
        {@render links(NAVIGATION.slice(0, inRow))}
        {#if inMenu.length > 0}
          <MoreMenu current={inMenu.some((route) => route.path === section)}>
            {@render links(inMenu)}
            <ThemeSwitch labelled />
          </MoreMenu>
        {/if}
      </nav>
    {/if}
    {#if bare || inMenu.length === 0}<ThemeSwitch />{/if}
  </div>
</header>

<style>
  header {
    border-bottom: 1px solid var(--line);
  }

  /* The row touches the top of the window, which would cut off a ring outside a control. */
  header :global(:focus-visible) {
    outline-offset: -3px;
  }

  .page {
    gap: 0;
    padding-block: 0;
  }

  a {
    min-width: var(--target);
    min-height: var(--target);
    color: var(--ink);
    text-decoration: none;
  }

  .brand {
    font: 600 var(--text-lg) var(--font-display);
  }

  nav {
    display: flex;
    white-space: nowrap;
  }

  .link {
    padding-inline: var(--link-padding, var(--space-2));
    color: var(--muted);
    font-weight: 600;
  }

  .link:is(:hover, [aria-current]) {
    color: var(--ink);
    text-decoration-color: var(--accent);
    text-decoration-line: underline;
    text-decoration-thickness: 2px;
    text-underline-offset: 0.5em;
  }

  .skip {
    position: absolute;
    z-index: 1;
  }

  .skip:not(:focus) {
    transform: translateY(-200%);
  }

  @media (min-width: 52rem) {
    nav {
      --link-padding: var(--space-3);
      flex: 1;
      margin-inline-start: var(--space-4);
    }
  }

  @media (max-width: 25rem) {
    .brand,
    nav {
      font-size: 0.9375rem;
    }
  }

  /* The logo stands alone, and a screen reader still finds the name. */
  @media (max-width: 22rem) {
    .brand span {
      font-size: 0;
    }
  }
</style>
