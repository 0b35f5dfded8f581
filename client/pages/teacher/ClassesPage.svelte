<script lang="ts">
  import { READY_LESSON } from '../../../shared/classroom/ready-lessons.ts';
  import type { CreatedClass } from '../../../shared/protocol/class-events.ts';
  import { navigate } from '../../lib/browser/urls.ts';
  import { api } from '../../lib/connection/api.ts';
  import Title from '../../lib/ui/Title.svelte';
  import LessonChoice from './LessonChoice.svelte';
  import RoundName from './RoundName.svelte';
  import { consolePath, keepClass, ownClasses } from './own-classes.ts';

  const classes = ownClasses();
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  let lesson = $state.raw(READY_LESSON);
  let starting = $state(false);
  let refusal = $state<string | null>(null);

  async function start(): Promise<void> {
    if (starting) return;
    starting = true;
    const created = await api<CreatedClass>('classes', { lesson });
    starting = false;
    if (!created.ok) return void (refusal = created.error.message);
    const { id, code, token } = created.value;
    keepClass({ id, code, token, started: Date.now() });
    navigate(consolePath(id));
  }
</script>

<Title text="Teach a class" />
<div class="host columns">
  <div>
    <h1>Teach a class</h1>
    <p class="large">
      Students join on their phones, predict who wins, and play. You press one button to go on. It
      needs no accounts and no internet.
    </p>
    {#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
    <p>
      <button class="button primary" aria-disabled={starting} onclick={start}>Start a class</button>
    </p>
    <p>Are you a student? <a href="./join">Join a class</a></p>
    {#if classes.length > 0}
      <h2>Your classes</h2>
      <ul class="plain-list">
        {#each classes as { id, code, started } (id)}
          <li>
            <a href={consolePath(id)}>Reopen <span translate="no">{code}</span></a>
            <span class="muted">in this browser since {dates.format(started)}</span>
          </li>
        {/each}
      </ul>
    {/if}
  </div>
  <section class="card">
    <h2>The first lesson</h2>
    <LessonChoice {lesson} onchoose={(chosen) => (lesson = chosen)} />
    <ol>
      {#each lesson.rounds as round (round)}<li><RoundName {round} /></li>{/each}
    </ol>
  </section>
</div>

<style>
  .host {
    --column: 22rem;
    align-items: start;
    gap: var(--space-5) var(--space-7);
    padding-top: var(--space-5);
  }
  ol {
    margin-top: var(--space-4);
    padding-left: var(--space-5);
  }
  li + li {
    margin-top: var(--space-3);
  }
</style>
