<script lang="ts">
  const SERVERS = [
    { holds: 'a', job: 1 },
    { holds: 'b', job: 2 },
    { holds: 'a+b', job: 2 },
  ];
</script>

<figure>
  <div class="servers" aria-hidden="true">
    {#each SERVERS as { holds, job } (holds)}
      <div style:--job="var(--job-{job})" style:background="var(--job-{job}-soft)">
        <var translate="no">{holds}</var><span class="small">job {job}</span>
      </div>
    {/each}
  </div>
  <figcaption class="muted small">
    Two requests for <var translate="no">a</var>, and only one copy. The second is served too,
    because
    <var translate="no">(a+b)&nbsp;+&nbsp;b&nbsp;=&nbsp;a</var> in binary.
  </figcaption>
</figure>

<style>
  figure {
    max-width: 21rem;
    margin: 0;
  }

  .servers {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-3);
    margin-bottom: var(--space-3);
    text-align: center;
  }

  .servers div {
    display: grid;
    border: 2px solid var(--job);
    border-radius: var(--radius-lg);
    overflow: hidden;
  }

  .servers var {
    padding-block: var(--space-5);
    font-size: 1.875rem;
  }

  span {
    padding: var(--space-1);
    background: var(--job);
    color: var(--on-job);
    font-weight: 600;
  }
</style>
