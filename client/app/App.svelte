<!-- @component The frame of the site: the header, and the page that the address names. -->
<script lang="ts">
  import { tick, type Component } from 'svelte';
  import { HAS_SERVER } from '../lib/browser/site.ts';
  import { pathOf, type Params } from '../lib/browser/urls.ts';
  import ErrorPage from '../lib/ui/ErrorPage.svelte';
  import Header from './Header.svelte';
  import { reloadIfOutdated } from '../lib/connection/served-build.ts';
  import { followLink, isAvailable, matchRoute } from './routes.ts';
  import { hasNewerBuild } from './static-site.ts';

  type View =
    | { Page: Component<{ params: Params }>; params: Params }
    | 'missing'
    | 'needs-server'
    | 'unreachable';

  let path = $state<string | null>(null);
  let query = $state('');
  let view = $state.raw<View | null>(null);
  const match = $derived(path === null ? null : matchRoute(path));
  const route = $derived(match && isAvailable(match.route, query) ? match.route : null);
  let main: HTMLElement;
  let visits = 0;

  async function load(): Promise<View | null> {
    if (!match) return 'missing';
    if (!route) return 'needs-server';
    const { params } = match;
    const module = await route.load().catch(() => null);
    if (!module) return (await reloadIfOutdated()) ? view : 'unreachable';
    return { Page: module.default as Component<{ params: Params }>, params };
  }

  async function show(): Promise<void> {
    // Between two pages nothing is lost by loading the document again.
    if (hasNewerBuild()) return location.reload();
    const visit = ++visits;
    path = pathOf(new URL(location.href));
    query = location.search;
    const loaded = await load();
    if (visit !== visits) return;
    view = loaded;
    if (visit === 1) return;
    // The browser loaded no new document, so it has not reset the scroll position or the focus.
    await tick();
    scrollTo(0, 0);
    main.focus({ preventScroll: true });
  }

  // Vite fires this for every chunk that fails to load, including one that a page imports later.
  addEventListener('vite:preloadError', reloadIfOutdated);
  void show();
</script>

<svelte:window onpopstate={show} onclick={followLink} />

{#if !route?.wholeWindow}<Header {path} bare={route?.bare} onskip={() => main.focus()} />{/if}
<main class="page" class:whole={route?.wholeWindow} tabindex="-1" bind:this={main}>
  {#key view}
    {#if view === 'missing'}
      <ErrorPage title="Page not found" reason="Nothing lives at this address." />
    {:else if view === 'needs-server'}
      <ErrorPage
        title="This page needs a batchgame server"
        reason="This copy of batchgame runs in your browser alone, so it has no classes and no games between two devices."
      />
    {:else if view === 'unreachable'}
      <ErrorPage
        title="This page did not load"
        reason="The {HAS_SERVER ? 'server' : 'site'} is out of reach, or has been updated."
        onretry={() => location.reload()}
      />
    {:else if view}
      <view.Page params={view.params} />
    {/if}
  {/key}
</main>

<style>
  main {
    padding-bottom: var(--space-7);
  }

  .whole {
    max-width: none;
    padding-block: 0;
  }
</style>
