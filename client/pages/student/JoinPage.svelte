<script lang="ts">
  import { untrack } from 'svelte';
  import { readJoinCode } from '../../../shared/classroom/join-code.ts';
  import { navigate, urlOf, type Params } from '../../lib/browser/urls.ts';
  import JoinForm from './JoinForm.svelte';
  import Student from './Student.svelte';
  import { forgetMembership, storedMembership, type Membership } from './membership.ts';

  const { params }: { params: Params } = $props();
  // App.svelte creates the page again for each address, so the code is read once. Any percent
  // escape in it can only be a space, and is dropped.
  const written = untrack(() => params.code ?? '').replace(/%../g, '');
  const linked = readJoinCode(written) ?? written;
  const stored = storedMembership();
  let membership = $state.raw(!linked || linked === stored?.code ? stored : null);

  function enter(joined: Membership): void {
    membership = joined;
    history.replaceState(null, '', urlOf(`join/${joined.code}`));
  }

  function leave(code = ''): void {
    forgetMembership();
    navigate(code ? `join/${code}` : 'join');
  }
</script>

{#if membership}
  <Student {membership} onleave={leave} />
{:else}
  <JoinForm {linked} onjoined={enter} />
{/if}
