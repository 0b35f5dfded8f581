<script lang="ts">
  import { untrack } from 'svelte';
  import { JOIN_CODE_LENGTH, readJoinCode } from '../../../shared/classroom/join-code.ts';
  import Title from '../../lib/ui/Title.svelte';
  import { enrol, type Membership } from './membership.ts';
  import { refusalLine } from './wording.ts';

  interface Props {
    /** The code in the address, if any. */
    linked: string;
    onjoined: (membership: Membership) => void;
  }

  const { linked, onjoined }: Props = $props();
  const id = $props.id();
  let typed = $state(untrack(() => linked));
  let name = $state('');
  let asking = $state(false);
  let problem = $state('');

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (asking) return;
    const code = readJoinCode(typed);
    problem = code
      ? ''
      : `That is not a class code. Copy the ${JOIN_CODE_LENGTH} characters on your teacher’s screen.`;
    if (!code) return;
    asking = true;
    const answer = await enrol(code, name);
    asking = false;
    if (answer.ok) onjoined(answer.value);
    else problem = refusalLine(answer.error);
  }
</script>

<Title text="Join a class" />
<div class="join">
  <h1>Join a class</h1>
  <form class="card stack gap-4" {onsubmit}>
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
    <div class="field">
      <label for="{id}-name">Your name</label>
      <input
        id="{id}-name"
        bind:value={name}
        maxlength="60"
        dir="auto"
        autocomplete="given-name"
        spellcheck="false"
        enterkeyhint="go"
        aria-describedby="{id}-who"
      />
      <small id="{id}-who">The class will see it. Leave it blank to be given one.</small>
    </div>
    {#if problem}<p class="notice warn" role="alert">{problem}</p>{/if}
    <button class="button primary" aria-disabled={asking}>Join</button>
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
