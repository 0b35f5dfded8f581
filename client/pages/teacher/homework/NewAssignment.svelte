<!-- @component The form that assigns a lesson as homework. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../../../shared/base/words.ts';
  import type { Lesson } from '../../../../shared/classroom/lesson.ts';
  import LessonChoice from '../LessonChoice.svelte';
  import type { TeacherContext } from '../context.ts';
  import TermsForm from './TermsForm.svelte';
  import { newAssignmentId, usualDue } from './terms.ts';

  interface Props {
    teacher: TeacherContext;
    onassigned: (assignment: string) => void;
    oncancel?: () => void;
  }

  const { teacher, onassigned, oncancel }: Props = $props();
  /** The form keeps one id, so that sending it again after a lost answer assigns nothing more. */
  const assignment = untrack(() => newAssignmentId(teacher.view.assignments));
  let chosen = $state.raw<Lesson | null>(null);
  const lesson = $derived(chosen ?? teacher.view.lesson);
  const games = $derived(
    lesson.rounds.reduce((sum, { format }) => sum + (format === 'pairs' ? 2 : 1), 0),
  );
</script>

<section class="card stack" aria-label="New homework">
  <h2>New homework</h2>
  <TermsForm
    terms={{ title: '', due: usualDue(Date.now()), attempts: 3 }}
    usualTitle={lesson.title.trim() || 'Homework'}
    label="Assign"
    onsave={async (terms) => {
      if (await teacher.act({ type: 'assign', assignment, lesson, ...terms }))
        onassigned(assignment);
    }}
    {oncancel}
  >
    <div class="stack gap-2">
      <LessonChoice {lesson} onchoose={(next) => (chosen = next)} keptElsewhere />
      <p class="small muted">
        An attempt is {counted(games, 'game')}, which each student plays alone against bots.
      </p>
    </div>
  </TermsForm>
</section>

<style>
  h2 {
    font-size: var(--text-lg);
  }
</style>
