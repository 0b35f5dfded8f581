<!-- @component The class's homework on a student's page. What is still open comes first. -->
<script lang="ts">
  import type { Assignment } from '../../../../shared/classroom/homework.ts';
  import { dueText } from '../../../lib/classroom/homework-wording.ts';
  import { homeworkPath } from '../../../lib/classroom/links.ts';

  const { code, assignments }: { code: string; assignments: readonly Assignment[] } = $props();
  const isOpen = ({ due }: Assignment): boolean => due > Date.now();
  const ordered = $derived([
    ...assignments.filter(isOpen),
    ...assignments.filter((each) => !isOpen(each)).reverse(),
  ]);
</script>

{#if ordered.length > 0}
  <section class="card stack">
    <h2>Homework</h2>
    <ul class="plain-list stack flush">
      {#each ordered as assignment (assignment.id)}
        <li>
          <a href={homeworkPath(code, assignment.id)} dir="auto">{assignment.title}</a>
          <div class="small muted">
            {isOpen(assignment) ? 'Due' : 'Was due'}
            {dueText(assignment.due)}
          </div>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  h2 {
    font-size: var(--text-lg);
  }
  a {
    font-weight: 600;
  }
</style>
