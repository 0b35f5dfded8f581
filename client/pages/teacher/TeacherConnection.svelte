<!-- @component Opens a class with the token that this browser holds, or says why it cannot. -->
<script lang="ts">
  import { untrack, type Component } from 'svelte';
  import type { TeacherView } from '../../../shared/classroom/views.ts';
  import { LiveClass } from '../../lib/classroom/live-class.svelte.ts';
  import { Connection } from '../../lib/connection/connection.svelte.ts';
  import ErrorPage from '../../lib/ui/ErrorPage.svelte';
  import type { TeacherContext } from './context.ts';
  import { forgetClass, ownClasses } from './own-classes.ts';

  const props: { id: string; Page: Component<{ teacher: TeacherContext }> } = $props();
  const id = untrack(() => props.id);
  const token = ownClasses().find((ownClass) => ownClass.id === id)?.token ?? '';
  const connection = new Connection();
  const live = token ? new LiveClass<TeacherView>(connection, id, token) : null;

  const teacher: TeacherContext = {
    connection,
    token,
    get view() {
      return live?.view as TeacherView;
    },
    act: async (action) => (await live?.send('class-act', { action })) ?? false,
  };

  const gone = $derived(live?.closed || live?.joinProblem?.code === 'unknown-class');

  $effect(() => () => connection.close());
  $effect(() => {
    if (gone) forgetClass(id);
  });
</script>

{#if !live}
  <ErrorPage
    title="This class is not open here"
    reason="A class opens only in the browser that started it, and at the same address."
  />
{:else if gone}
  <ErrorPage
    title="This class is gone"
    reason="It was deleted with all its data, or has expired."
  />
{:else if live.joinProblem}
  <ErrorPage
    title="The class did not open"
    reason={live.joinProblem.message}
    onretry={() => live.join()}
  />
{:else if live.view}
  <props.Page {teacher} />
{:else}
  <p class="muted" role="status">Opening the class…</p>
{/if}
{#if connection.status === 'reconnecting'}
  <p class="notice warn" role="status">Reconnecting… The class will go on where it was.</p>
{:else if live?.problem && !gone}
  <p class="notice bad" role="alert">
    {live.problem.message}
    <button class="button quiet" onclick={() => (live.problem = null)}>Dismiss</button>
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
