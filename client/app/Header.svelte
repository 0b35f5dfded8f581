<script lang="ts">
  import logo from '../favicon.svg?no-inline';
  import { ROUTES } from './routes.ts';
  import ThemeSwitch from './ThemeSwitch.svelte';

  interface Props {
    path: string | null;
    bare?: boolean;
    onskip: () => void;
  }
  const { path, bare = false, onskip }: Props = $props();
  const section = $derived(path?.split('/')[0]);
</script>

<header>
  <div class="page row spread">
    <button class="button skip" onclick={onskip}>Skip to content</button>
    <a class="brand row" translate="no" href={bare ? undefined : './'}>
      <img src={logo} alt="" width="26" height="26" />batchgame
    </a>
    {#if !bare}<nav aria-label="Site">
        {#each ROUTES.filter((route) => route.nav) as route (route.path)}
          <a
            class="row"
            href="./{route.path}"
            aria-current={route.path === section ? 'page' : undefined}
          >
            {route.nav}
          </a>
        {/each}
      </nav>{/if}
    <ThemeSwitch />
  </div>
</header>

<style>
  header {
    border-bottom: 1px solid var(--line);
  }

  .page {
    gap: 0 var(--space-4);
    padding-block: var(--space-1);
  }

  a {
    min-height: var(--target);
    color: var(--ink);
    text-decoration: none;
  }

  .brand {
    flex: none;
    font: 600 var(--text-lg) var(--font-display);
  }

  nav {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
  }

  nav a {
    padding-inline: var(--space-3);
    color: var(--muted);
    font-weight: 600;
  }

  nav a:is(:hover, [aria-current]) {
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

  /* The links get a row of their own on a phone. */
  @media (max-width: 50rem) {
    .page {
      flex-wrap: wrap;
    }

    nav {
      flex-basis: 100%;
      order: 1;
    }

    nav a {
      flex: auto;
      justify-content: center;
      padding-inline: 2px;
      font-size: clamp(var(--text-xs), 3.7vw, var(--text-md));
    }
  }
</style>
