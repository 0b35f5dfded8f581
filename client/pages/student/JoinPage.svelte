<script lang="ts">
  import { untrack } from 'svelte';
  import { readJoinCode } from '../../../shared/classroom/join-code.ts';
  import { navigate, urlOf, type Params } from '../../lib/browser/urls.ts';
  import JoinForm from './JoinForm.svelte';
  import Student from './Student.svelte';
  import { forgetMembership, keptMembership, type Membership } from './membership.ts';

  const { params }: { params: Params } = $props();
  // The shell makes a new page for each address. A code's only escapes are spaces.
  const written = untrack(() => params.code ?? '').replace(/%../g, '');
  const linked = readJoinCode(written) ?? written;
  const kept = keptMembership();
  let membership = $state.raw(!linked || linked === kept?.code ? kept : null);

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
