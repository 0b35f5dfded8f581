<!-- @component The picture of a combination of symbols. Its size is `--picture`. -->
<script lang="ts">
  import { range } from '../../../shared/base/arrays.ts';
  import { PICTURE_SIZE, pictureOf } from './pictures.ts';

  const { combination }: { combination: ArrayLike<number> } = $props();

  const pixels = $derived(
    pictureOf(combination).flatMap((row, y) =>
      range(PICTURE_SIZE)
        .filter((x) => (row >> (PICTURE_SIZE - 1 - x)) & 1)
        .map((x) => `M${x} ${y}h1v1h-1z`),
    ),
  );
</script>

<svg class="picture" viewBox="0 0 {PICTURE_SIZE} {PICTURE_SIZE}" aria-hidden="true">
  <path d={pixels.join('')} />
</svg>

<style>
  svg {
    display: block;
    flex: none;
    width: var(--picture, 2.25em);
    height: var(--picture, 2.25em);
    fill: currentColor;
    shape-rendering: crispEdges;
  }
</style>
