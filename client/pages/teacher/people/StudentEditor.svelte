<!-- @component What a teacher can do to one student. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import {
    cleanName,
    isOverlong,
    MOST_LETTERS,
    nameKey,
  } from '../../../../shared/classroom/names.ts';
  import { LONGEST_ROSTER_FIELD } from '../../../../shared/classroom/roster.ts';
  import type { Action } from '../../../../shared/protocol/class-events.ts';
  import { urlOf } from '../../../lib/browser/urls.ts';
  import { PhoneAddress } from '../../../lib/connection/phone-address.svelte.ts';
  import CopyField from '../../../lib/ui/CopyField.svelte';
  import ConfirmButton from '../ConfirmButton.svelte';
  import type { TeacherContext } from '../context.ts';
  import type { Person } from './matching.ts';
  import { personalLink } from '../../../lib/classroom/links.ts';
  import type { LiveGradebook } from '../live-gradebook.svelte.ts';

  interface Props {
    teacher: TeacherContext;
    details: LiveGradebook;
    student: Person;
    students: readonly Person[];
    onclose: () => void;
  }

  const { teacher, details, student, students, onclose }: Props = $props();
  const { id, onRoster } = $derived(student);
  const personalCode = $derived(details.of(id)?.personalCode);
  const address = new PhoneAddress(() => teacher.connection);
  const others = $derived(students.filter((other) => other.id !== id));
  /** Two entries of the roster are two people. */
  const mergeable = $derived(others.filter((other) => !(onRoster && other.onRoster)));

  let name = $state(untrack(() => student.name));
  let fault = $state('');
  let twin = $state('');
  let signedOut = $state(false);

  function faultOfName(): string {
    if (!cleanName(name)) return 'A name needs at least one letter.';
    // A name on the roster may be long, and need not be unique.
    if (onRoster) {
      return name.length > LONGEST_ROSTER_FIELD
        ? `A name can have at most ${LONGEST_ROSTER_FIELD} characters.`
        : '';
    }
    if (isOverlong(name)) return `A name can have at most ${MOST_LETTERS} characters.`;
    return others.some((other) => nameKey(other.name) === nameKey(name))
      ? 'Another student has that name. If they are one person, merge them.'
      : '';
  }

  async function rename(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (name === student.name) return onclose();
    fault = faultOfName();
    if (!fault && (await teacher.act({ type: 'rename', student: id, name }))) onclose();
  }

  async function change(action: Action): Promise<boolean> {
    const done = await teacher.act(action);
    if (done) await details.refresh();
    return done;
  }

  /** The server keeps the roster's entry, whichever of the two that is. */
  async function merge(): Promise<void> {
    if (await change({ type: 'merge', student: id, into: twin })) twin = '';
  }
</script>

<div class="editor columns">
  <form class="field" onsubmit={rename}>
    <label for="name-{id}">New name</label>
    <div class="row">
      <input id="name-{id}" dir="auto" aria-invalid={!!fault} bind:value={name} />
      <button class="button">Rename</button>
    </div>
    {#if fault}<p class="notice warn flush" role="alert">{fault}</p>{/if}
  </form>
  {#if personalCode}
    <div class="field">
      <CopyField
        label="Personal link"
        text={personalLink(address.root ?? urlOf('.').href, teacher.view.code, personalCode)}
      />
      <small>Personal code: <b translate="no">{personalCode}</b></small>
    </div>
  {/if}
  {#if mergeable.length > 0}
    <div class="field">
      <label for="twin-{id}">The same person as</label>
      <div class="row wrap">
        <select id="twin-{id}" bind:value={twin}>
          <option value="">Nobody else</option>
          {#each mergeable as other (other.id)}
            <option value={other.id} translate="no">{other.name} {other.number}</option>
          {/each}
        </select>
        {#if twin}<ConfirmButton label="Merge" question="Merge for good?" onconfirm={merge} />{/if}
      </div>
      <small>
        Merging keeps {onRoster ? 'this' : 'that'} name, and the better mark of each round.
      </small>
    </div>
  {/if}
  <div class="field">
    <span>Their place in the class</span>
    <div class="wrap">
      <ConfirmButton
        label="Sign out"
        question="Sign out everywhere?"
        onconfirm={async () => (signedOut = await change({ type: 'sign-out', student: id }))}
      />
      <ConfirmButton
        label="Remove"
        question="Remove? They may join again"
        onconfirm={() => teacher.act({ type: 'remove', student: id, ban: false })}
      />
      <ConfirmButton
        label="Ban"
        question="Ban this browser?"
        onconfirm={() => teacher.act({ type: 'remove', student: id, ban: true })}
      />
    </div>
    <small role="status">
      {signedOut
        ? 'They are signed out. Give them their new personal code.'
        : 'Signing out keeps their marks and changes their personal code. Removing or banning deletes their marks.'}
    </small>
  </div>
</div>

<style>
  .editor {
    --column: 24rem;
    gap: var(--space-4) var(--space-6);
    margin-bottom: var(--space-3);
    padding: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .field {
    grid-template-columns: minmax(0, 1fr);
  }
  input,
  select {
    flex: 1 1 8rem;
    width: 0;
  }
</style>
