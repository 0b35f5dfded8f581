<!-- @component Takes the place of a teacher's page that this browser has no key to, with the ways back. -->
<script lang="ts">
  import Title from '../../lib/ui/Title.svelte';

  interface Props {
    /** Whether there was a key, which the server no longer accepts. */
    refused: boolean;
    onProjector: boolean;
    /** The address of the projector, if this browser may still open that. */
    projector?: string;
  }

  const { refused, onProjector, projector }: Props = $props();
</script>

<Title text="This class is not open here" />
<section>
  <h1>This class is not open here</h1>
  <p class="muted">
    {#if refused}
      The link is incomplete, or has been renewed.
    {:else if projector}
      This browser has only the view-only link, which opens <a href={projector}>the projector</a>.
    {:else}
      This browser does not hold the teacher’s key at this address.
    {/if}
    There are two ways back in.
  </p>
  <div class="card">
    <h2>From a device that has the class</h2>
    <p>
      On its console, go to the tab <b>Access</b>, and open the
      {onProjector ? 'view-only link or the private link' : 'private link'} here.
    </p>
    <h2>From the server’s terminal</h2>
    <p>
      Run <code translate="no">batchgame classes</code> to list the classes. Then run
      <code translate="no">batchgame classes CODE</code> with your class’s code, and open the private
      link that it prints.
    </p>
  </div>
  <p>Are you a student? <a href="./join">Join a class</a></p>
</section>

<style>
  section {
    max-width: 38rem;
    margin-inline: auto;
    padding-top: var(--space-4);
  }
  h2 {
    margin-bottom: var(--space-1);
    font-size: var(--text-lg);
  }
  code {
    display: inline-block;
    font-weight: 600;
  }
  .card {
    margin-bottom: var(--space-4);
  }
</style>
