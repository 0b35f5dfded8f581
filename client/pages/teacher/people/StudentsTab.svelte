<!-- @component The console's tab of students: who they are, and how they join. -->
<script lang="ts">
  import { counted } from '../../../../shared/base/words.ts';
  import type { JoiningRule } from '../../../../shared/classroom/roster.ts';
  import Choice from '../../../lib/ui/Choice.svelte';
  import type { TeacherContext } from '../context.ts';
  import PersonalCodes from './PersonalCodes.svelte';
  import RosterImport from './RosterImport.svelte';
  import StudentTable from './StudentTable.svelte';
  import { LiveGradebook } from '../live-gradebook.svelte.ts';

  /** While the tab is not `shown`, it keeps only a roster that is half imported. */
  const { teacher, shown }: { teacher: TeacherContext; shown: boolean } = $props();
  const { joining, students } = $derived(teacher.view);
  const details = new LiveGradebook(
    () => teacher,
    () => shown,
  );
  const RULES: Readonly<Record<JoiningRule, string>> = {
    open: 'Anyone with the class code joins, under any name. Where marks count, use personal codes.',
    roster:
      'A student gives a name, number or email from the roster, so one could give another’s. Where marks count, use personal codes.',
    code: 'A student needs the code or link that you give them. Use this where marks count.',
  };

  let importing = $state(false);
  let outcome = $state('');
  let opener = $state<HTMLButtonElement>();
  // A change that the server refuses is taken back.
  let rule = $derived(joining);

  async function choose(chosen: JoiningRule): Promise<void> {
    rule = chosen;
    if (!(await teacher.act({ type: 'set', joining: chosen }))) rule = joining;
  }

  function closeImport(imported: number): void {
    importing = false;
    opener?.focus();
    if (imported === 0) return;
    outcome = `Imported ${counted(imported, 'student')}.`;
    void details.refresh();
  }
</script>

<div class="stack gap-4" hidden={!shown}>
  {#if shown}
    <div class="top columns">
      <Choice
        legend="Who may join"
        options={{ open: 'Anyone', roster: 'The roster', code: 'By code' }}
        help={RULES[rule]}
        bind:value={() => rule, choose}
      />
      <div class="actions wrap">
        <button
          class="button"
          aria-expanded={importing}
          bind:this={opener}
          onclick={() => ([importing, outcome] = [true, ''])}
        >
          Import a roster
        </button>
        {#if students.length > 0}<PersonalCodes {teacher} {details} />{/if}
      </div>
    </div>
    {#if joining !== 'open' && !students.some(({ onRoster }) => onRoster)}
      <p class="notice warn">No newcomer can join until you import a roster.</p>
    {/if}
    {#if outcome}<p class="notice good" role="status">
        {outcome}{joining === 'open'
          ? ' Anyone can still join, until you choose otherwise above.'
          : ''}
      </p>{/if}
  {/if}
  {#if importing}<RosterImport {teacher} onclose={closeImport} />{/if}
  {#if shown}
    {#if details.problem}
      <p class="notice bad" role="alert">
        The numbers, emails and personal codes did not load. {details.problem.message}
        <button class="button quiet" onclick={() => details.refresh()}>Try again</button>
      </p>
    {/if}
    <StudentTable {teacher} {details} />
  {/if}
</div>

<style>
  .top {
    --column: 24rem;
    align-items: start;
  }
  .actions :global(.button) {
    flex-grow: 1;
  }
  @media (min-width: 53rem) {
    .actions {
      /* The buttons are level with the choice, below its legend. */
      margin-top: 1.5625rem;
    }
  }
</style>
