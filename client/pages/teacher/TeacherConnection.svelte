<!--
  @component Opens a class with the key in the address or one that this browser holds, or says why it
  cannot. A key from the address is stored only once the server has said what it opens.
-->
<script lang="ts">
  import { untrack, type Component } from 'svelte';
  import type { TeacherView } from '../../../shared/classroom/views.ts';
  import { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import { Connection } from '../../lib/connection/connection.svelte.ts';
  import { isTemporary } from '../../lib/connection/subscription.ts';
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import type { TeacherContext } from './context.ts';
  import {
    consolePath,
    forgetClass,
    keepClass,
    keepLecternToken,
    keptLecternToken,
    ownClasses,
  } from './own-classes.ts';
  import NoKey from './NoKey.svelte';

  const props: { id: string; Page: Component<{ teacher: TeacherContext }> } = $props();
  const id = untrack(() => props.id);
  const onProjector = /\/projector\/?$/.test(location.pathname);
  const linked = new URLSearchParams(location.hash.slice(1)).get('key');
  const own = ownClasses().find((ownClass) => ownClass.id === id)?.token;
  /** The keys are tried in this order, until the server accepts one. */
  const keys = [...new Set([linked, own, keptLecternToken(id)].flatMap((key) => key || []))];
  const untried = [...keys];
  const connection = new Connection();

  function openWithNextKey(): LiveClass | null {
    const key = untried.shift();
    return key ? new LiveClass(connection, id, key) : null;
  }

  let live = $state.raw(openWithNextKey());
  const view = $derived(live?.view && 'lecternToken' in live.view ? live.view : null);
  const viewOnly = $derived(view?.lecternToken === null);
  const code = $derived(view?.code);
  const gone = $derived(live?.closed === 'deleted' || live?.joinProblem?.code === 'unknown-class');
  /** Whether the key opens nothing, or less than this page needs and another key may give. */
  const refused = $derived.by(() => {
    if (!live || gone) return false;
    if (live.closed || (live.view && !view)) return true;
    if (live.joinProblem) return !isTemporary(live.joinProblem.code);
    return viewOnly && !onProjector && own !== undefined && untried.includes(own);
  });

  const teacher: TeacherContext = {
    connection,
    get token() {
      return live?.token ?? '';
    },
    get view() {
      return view as TeacherView;
    },
    act: async (action) => (await live?.send('class-act', { action })) ?? false,
  };

  $effect(() => () => connection.close());
  $effect(() => {
    if (gone) forgetClass(id);
  });
  $effect(() => {
    if (!refused) return;
    untrack(() => {
      live?.leave();
      live = openWithNextKey();
    });
  });
  $effect(() => {
    if (!code || !linked) return;
    const stored =
      teacher.token !== linked ||
      (viewOnly
        ? keepLecternToken(id, linked)
        : keepClass({ id, code, token: linked, started: Date.now() }));
    // Where storage is blocked, the address is all that a reload has.
    if (stored) history.replaceState(null, '', location.pathname + location.search);
  });
</script>

{#if !live}
  <NoKey refused={keys.length > 0} {onProjector} />
{:else if gone}
  <ErrorPage
    title="This class is gone"
    reason="It was deleted with all its data, or has expired."
  />
{:else if live.joinProblem && !refused}
  <ErrorPage
    title="The class did not open"
    reason={live.joinProblem.message}
    onretry={() => live?.join()}
  />
{:else if !view || refused}
  <p class="muted" role="status">Opening the class…</p>
{:else if viewOnly && !onProjector}
  <NoKey refused={false} {onProjector} projector="{consolePath(id)}/projector" />
{:else}
  <props.Page {teacher} />
{/if}
{#if connection.status === 'reconnecting'}
  <p class="notice warn" role="status">Reconnecting… The class will go on where it was.</p>
{:else if live?.problem && !gone}
  <p class="notice bad" role="alert">
    {live.problem.message}
    <button class="button quiet" onclick={() => live && (live.problem = null)}>Dismiss</button>
  </p>
{/if}

<style>
  .notice {
    position: fixed;
    z-index: 4;
    inset: auto var(--space-4) 0;
    width: fit-content;
    margin-inline: auto;
    box-shadow: var(--shadow);
  }
</style>
