<!-- @component Any address under `join`: the form, until this browser is a student of the class. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { readJoinCode } from '../../../shared/classroom/join-code.ts';
  import { navigate, urlOf, type Params } from '../../lib/browser/urls.ts';
  import ClaimWait from './ClaimWait.svelte';
  import JoinForm from './JoinForm.svelte';
  import Student from './Student.svelte';
  import HomeworkPage from './HomeworkPage.svelte';
  import { isCurrent, leaveClass, storedMembership, type Membership } from './membership.ts';

  const { params }: { params: Params } = $props();
  // App.svelte creates the page again for each address, so the code is read once. Any percent
  // escape in it can only be a space, and is dropped.
  const written = untrack(() => params.code ?? '').replace(/%../g, '');
  const linked = readJoinCode(written) ?? written;
  // A personal code is taken out of the address, so that the next person here does not find it.
  const personalCode = new URLSearchParams(location.hash.slice(1)).get('code');
  if (personalCode !== null) history.replaceState(null, '', location.pathname + location.search);
  const stored = personalCode ? null : storedMembership();
  let membership = $state.raw(!linked || linked === stored?.code ? stored : null);

  function enter(joined: Membership): void {
    membership = joined;
    if (joined.code !== linked) history.replaceState(null, '', urlOf(`join/${joined.code}`));
  }

  /** For the same class the address stays, so that whoever joins next comes to the same page. */
  function leave(code = ''): void {
    if (membership) leaveClass(membership);
    if (code && code === linked) navigate(location.href);
    else navigate(code ? `join/${code}` : 'join');
  }
</script>

<!-- When another tab signs the student out, this one follows. -->
<svelte:window onstorage={() => membership && !isCurrent(membership) && leave(membership.code)} />

{#if membership?.claim}
  {@const { claim, code } = membership}
  <ClaimWait {membership} {claim} onapproved={enter} onleave={() => leave(code)} />
{:else if membership && params.assignment && membership.code === linked}
  <HomeworkPage {membership} assignment={params.assignment} onleave={leave} />
{:else if membership}
  <Student {membership} onleave={leave} />
{:else}
  <JoinForm {linked} {personalCode} onjoined={enter} />
{/if}
