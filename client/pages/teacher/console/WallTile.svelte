<script lang="ts">
  import { range } from '../../../../shared/base/arrays.ts';
  import { counted } from '../../../../shared/base/words.ts';
  import { SIDES } from '../../../../shared/game/move.ts';
  import { jobColour } from '../../../lib/board/view.ts';
  import type { TeacherContext } from '../context.ts';
  import type { TileStatus } from '../wall.ts';

  interface Props {
    status: TileStatus;
    servers: number;
    featured: boolean;
    act: TeacherContext['act'];
  }
  const { status, servers, featured, act }: Props = $props();
  const { tile, state, side } = $derived(status);

  const MOST_SERVERS = 24;
  const WORDS = { away: 'Away', stuck: 'Stuck', playing: 'To move', over: 'Won' };
  const TONES = { away: 'bad', stuck: 'warn', playing: '', over: 'good' };

  /** The servers are one gradient, not an element each, so that 300 tiles stay fast. */
  const serverGradient = $derived.by(() => {
    if (servers > MOST_SERVERS) return null;
    const stops = range(servers).map((i) => {
      const job = tile.position.active.find(({ columns }) => columns.includes(i + 1));
      const colour = job ? jobColour({ id: job.id, colour: job.id - 1 }) : 'var(--line)';
      const end = `${(100 * (i + 1)) / servers}%`;
      return `${colour} 0 calc(${end} - 3px), transparent 0 ${end}`;
    });
    return `linear-gradient(to right, ${stops.join()})`;
  });
</script>

<li class={state} class:featured>
  {#each SIDES as each (each)}
    <p>
      <bdi translate="no">{tile.sides[each].name}</bdi>
      <small class="muted">{each}</small>
      {#if each === side}<span class="badge {TONES[state]}">{WORDS[state]}</span>{/if}
    </p>
  {/each}
  {#if serverGradient}<div class="rack" style:background={serverGradient}></div>{/if}
  <div class="actions row wrap spread">
    <small class="muted">{counted(tile.seq, 'move')}</small>
    <button
      class="button quiet small"
      onclick={() => act({ type: 'set', featured: featured ? null : tile.id })}
    >
      {featured ? 'Stop projecting' : 'Project'}
    </button>
    {#if state === 'away' || state === 'stuck'}
      <button
        class="button help small"
        onclick={() => act({ type: 'substitute', game: tile.id, side })}
      >
        Let a bot take over
      </button>
    {/if}
  </div>
</li>

<style>
  li {
    display: block;
    padding: var(--space-3) var(--space-3) var(--space-1);
    border: 2px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    content-visibility: auto;
    contain-intrinsic-height: auto 8rem;
  }
  .away {
    border-color: var(--bad);
  }
  .stuck {
    border-color: var(--warn);
  }
  .featured {
    box-shadow: 0 0 0 3px var(--accent);
  }
  p {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    margin: 0;
    white-space: nowrap;
  }
  bdi {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .badge {
    margin-left: auto;
  }
  .rack {
    height: 0.875rem;
    margin-top: var(--space-2);
  }
  .actions {
    gap: var(--space-1);
    padding-block: var(--space-1);
  }
  .button {
    min-height: 2.25rem;
  }
  .help {
    width: 100%;
  }
</style>
