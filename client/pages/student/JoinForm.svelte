<!-- @component Finds out who a person is in a class: a newcomer, or a student whom it has already. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import {
    JOIN_CODE_LENGTH,
    readJoinCode,
    readPersonalCode,
  } from '../../../shared/classroom/join-code.ts';
  import { isOverlong, nameKey } from '../../../shared/classroom/names.ts';
  import type { EnrolmentRequest } from '../../../shared/protocol/class-events.ts';
  import Title from '../../lib/ui/Title.svelte';
  import {
    enrol,
    forgetStudent,
    keepMembership,
    lastStudent,
    type Membership,
  } from './membership.ts';
  import { NAME_LIMIT, refusalLine } from './wording.ts';

  interface Props {
    /** The code in the address, if any. */
    linked: string;
    /** The personal code in the address, if any. The form then sends itself. */
    personalCode: string | null;
    onjoined: (membership: Membership) => void;
  }

  /**
   * The form asks for a `name` or a personal `code`. `last` asks whether this is the student who
   * last used the browser, `taken` whether this is the student who has the name already, and `prove`
   * lets them show that they are. `ask` takes the name with which to ask the teacher.
   */
  type Step = 'name' | 'code' | 'last' | 'taken' | 'prove' | 'ask';

  const { linked, personalCode, onjoined }: Props = $props();
  const id = $props.id();
  let form: HTMLFormElement;
  let step = $state<Step>(untrack(() => (personalCode ? 'code' : 'name')));
  let typed = $state(untrack(() => linked));
  let name = $state('');
  let personal = $state(untrack(() => personalCode ?? ''));
  let asking = $state(false);
  let problem = $state('');
  const code = $derived(readJoinCode(typed));
  let last = $derived(code ? lastStudent(code) : null);
  const known = $derived(last === 'unknown' ? null : last);

  async function show(next: Step, reason = ''): Promise<void> {
    [step, problem] = [next, reason];
    await tick();
    form.querySelector<HTMLElement>('[data-focus]')?.focus();
  }

  async function send(request: Omit<EnrolmentRequest, 'code' | 'token'>): Promise<void> {
    if (asking || !code) return;
    [asking, problem] = [true, ''];
    const answer = await enrol({ code, ...request });
    asking = false;
    if (answer.ok) {
      const { membership, enrolment } = answer.value;
      if (!enrolment.shortened) return onjoined(membership);
      [name, last] = [enrolment.name, lastStudent(code)];
      return show('name', `${NAME_LIMIT} Yours was cut to this. Change it, or join as it is.`);
    }
    const reason = refusalLine(answer.error);
    if (answer.error.code === 'name-taken' && request.ifTaken === 'refuse') return show('taken');
    if (answer.error.code === 'code-needed') return show('code', reason);
    if (request.ifTaken === 'claim') return show('ask', reason);
    return show(step === 'last' || step === 'taken' ? 'name' : step, reason);
  }

  const sendName = (): Promise<void> => send({ name, ifTaken: 'refuse' });

  const askTeacher = (): Promise<void> =>
    name.trim() ? send({ name, ifTaken: 'claim' }) : show('ask');

  /** With no new name there is nothing to send, and a name that the teacher has changed stays so. */
  function joinAsLast(): void {
    if (known && !name.trim()) onjoined(keepMembership(known.membership, known.name));
    else void sendName();
  }

  function joinAsNewcomer(): void {
    if (code) forgetStudent(code);
    last = null;
    void sendName();
  }

  /** What is wrong with the fields on show, or nothing. */
  function fault(): string {
    if (!code) {
      return `That is not a class code. Copy the ${JOIN_CODE_LENGTH} characters on your teacher’s screen.`;
    }
    if (step === 'ask') return name.trim() ? '' : 'Give your name, student number or email.';
    if (step !== 'name') {
      return readPersonalCode(personal)
        ? ''
        : 'That is not a personal code. One looks like CDF-HJK-347.';
    }
    // An email finds an entry of the roster, and may be longer than a name.
    return isOverlong(name) && !name.includes('@')
      ? `${NAME_LIMIT} Shorten it or, if your teacher has a class list, give your student number or email.`
      : '';
  }

  function submit(event?: SubmitEvent): void {
    event?.preventDefault();
    problem = fault();
    if (problem) return;
    last = code ? lastStudent(code) : null;
    if (step === 'ask') void askTeacher();
    else if (step !== 'name') void send({ personalCode: personal });
    else if (!last || (known && nameKey(known.name) === nameKey(name))) void sendName();
    else void show('last');
  }

  onMount(() => {
    if (personalCode) submit();
  });
</script>

{#snippet person(who: string)}<bdi translate="no">{who}</bdi>{/snippet}

{#snippet refusal()}
  {#if problem}<p class="notice warn" role="alert">{problem}</p>{/if}
{/snippet}

<!-- The second half of a double click would land on a button of the next step, and is ignored. -->
{#snippet choice(label: string, choose: () => void, look = '')}
  <button
    type="button"
    class="button {look}"
    aria-disabled={asking}
    onclick={({ detail }) => detail > 1 || choose()}
  >
    {label}
  </button>
{/snippet}

{#snippet personalField(help: string)}
  <div class="field">
    <label for="{id}-personal">Personal code</label>
    <input
      id="{id}-personal"
      class="code"
      data-focus
      bind:value={personal}
      maxlength="30"
      autocomplete="off"
      autocapitalize="characters"
      spellcheck="false"
      enterkeyhint="go"
      aria-describedby="{id}-whence"
    />
    <small id="{id}-whence">{help}</small>
  </div>
{/snippet}

<Title text="Join a class" />
<div class="join">
  <h1>Join a class</h1>
  <form class="card stack" bind:this={form} onsubmit={submit}>
    {#if step === 'last'}
      <h2 tabindex="-1" data-focus>
        {#if known}Are you {@render person(known.name)}?{:else}Have you been here before?{/if}
      </h2>
      <p>
        {#if known}{@render person(known.name)} was the last to join{:else}Somebody has joined{/if}
        this class in this browser.
        {#if name.trim()}
          If that is you, you keep your marks, and your name becomes {@render person(name)} unless your
          teacher has fixed it.
        {/if}
      </p>
      {@render choice('No, I am someone else', joinAsNewcomer)}
      {@render choice('Yes, that is me', joinAsLast)}
      {@render choice('Back', () => show('name'), 'quiet')}
    {:else if step === 'taken'}
      <h2 tabindex="-1" data-focus>{@render person(name)} has joined already</h2>
      <p>If that was you, on another phone or browser, you can have your marks back here.</p>
      {@render choice('That is me', () => show('prove'), 'primary')}
      {@render choice('I am someone else', () => send({ name, ifTaken: 'second' }))}
      {@render choice('Back', () => show('name'), 'quiet')}
    {:else if step === 'prove'}
      <h2>Show that you are {@render person(name)}</h2>
      {@render personalField('It is on your page in the browser that you used before.')}
      {@render refusal()}
      <button class="button primary" aria-disabled={asking}>Join</button>
      {@render choice('Ask my teacher instead', askTeacher)}
      {@render choice('Back', () => show('name'), 'quiet')}
    {:else}
      <div class="field">
        <label for="{id}-code">Class code</label>
        <input
          id="{id}-code"
          class="code"
          bind:value={typed}
          maxlength="30"
          autocomplete="off"
          autocapitalize="characters"
          spellcheck="false"
          aria-describedby="{id}-where"
        />
        <small id="{id}-where">It is on your teacher’s screen.</small>
      </div>
      {#if step === 'code'}
        {@render personalField('Your teacher has it. It is also on your page in the class.')}
      {:else}
        <div class="field">
          <label for="{id}-name">Your name</label>
          <input
            id="{id}-name"
            data-focus
            bind:value={name}
            maxlength="200"
            dir="auto"
            autocomplete="name"
            spellcheck="false"
            enterkeyhint="go"
            aria-describedby="{id}-who"
          />
          <small id="{id}-who">
            {#if step === 'name'}The class will see it. Leave it blank to be given one.{/if}
            If your teacher has a class list, your student number or email will do.
          </small>
        </div>
      {/if}
      {@render refusal()}
      <button class="button primary" aria-disabled={asking}>
        {step === 'ask' ? 'Ask my teacher' : 'Join'}
      </button>
      {#if step === 'name'}
        {#if known && !name}
          <button type="button" class="button" aria-disabled={asking} onclick={joinAsLast}>
            <span>Continue as {@render person(known.name)}</span>
          </button>
        {/if}
        {@render choice('I have a personal code', () => show('code'), 'quiet')}
      {:else}
        {#if step === 'code'}{@render choice('Ask my teacher instead', askTeacher)}{/if}
        {@render choice('Back', () => show('name'), 'quiet')}
      {/if}
    {/if}
  </form>
  <p class="muted flush">Not in a class? <a href="./">Play on your own</a>.</p>
</div>

<style>
  .join {
    max-width: 26rem;
    margin-inline: auto;
  }

  form {
    margin-bottom: var(--space-5);
    overflow-wrap: anywhere;
  }

  input {
    width: 100%;
  }

  .code {
    font: 600 var(--text-xl) var(--font-mono);
    letter-spacing: 0.15em;
    text-align: center;
    text-transform: uppercase;
  }

  .muted {
    text-align: center;
  }
</style>
