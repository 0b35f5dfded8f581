<!-- @component The browsers that ask for a student's record. It stays in view wherever the console is scrolled. -->
<script lang="ts">
  import type { TeacherContext } from '../context.ts';
  import { ignoreHeldEnter, PressGuard } from '../press-guard.svelte.ts';

  const { teacher }: { teacher: TeacherContext } = $props();
  const { claims, students } = $derived(teacher.view);
  /** The next claim moves under the pointer, where the second half of a double click would settle it. */
  const WAIT_MS = 500;
  const guard = new PressGuard();

  function settle(claim: string, approve: boolean): void {
    if (guard.accepts(WAIT_MS)) void teacher.act({ type: 'claim', claim, approve });
  }
</script>

<section class:claims={claims.length > 0} aria-label="Waiting for approval" aria-live="polite">
  {#each claims as { id, student } (id)}
    {@const { name = '', present = false } = students.find((each) => each.id === student) ?? {}}
    <div class="notice warn stack gap-2">
      <p>
        A browser that shows <strong translate="no">{id}</strong> asks to be
        <b><bdi translate="no">{name}</bdi></b>{present ? ', who is connected on another one' : ''}.
      </p>
      <div class="row">
        <button
          class="button primary"
          aria-label="Approve {id}"
          aria-disabled={guard.waiting}
          onkeydown={ignoreHeldEnter}
          onclick={() => settle(id, true)}
        >
          Approve
        </button>
        <button
          class="button"
          aria-label="Deny {id}"
          aria-disabled={guard.waiting}
          onkeydown={ignoreHeldEnter}
          onclick={() => settle(id, false)}
        >
          Deny
        </button>
      </div>
    </div>
  {/each}
</section>

<style>
  /* It floats, so that a claim never moves a button from under the teacher's pointer. */
  section {
    position: fixed;
    z-index: 3;
    top: var(--space-3);
    right: var(--space-3);
  }
  .claims {
    display: grid;
    gap: var(--space-2);
    width: min(23rem, 100% - 2 * var(--space-3));
    max-height: 40vh;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
    overflow-y: auto;
  }
  strong {
    font-family: var(--font-mono);
    font-size: var(--text-lg);
  }
</style>
