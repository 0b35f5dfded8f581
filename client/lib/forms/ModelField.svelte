<!-- @component Chooses how requests arrive. The model is named only after it has been described. -->
<script lang="ts" generics="M extends Model">
  import type { Model } from '../../../shared/game/rules.ts';
  import { LEVEL_WORDS, modelChoices, modelLine } from '../../../shared/text/levels.ts';
  import Choice from '../ui/Choice.svelte';
  import { MODEL_WORDS } from './game-form.ts';

  let {
    models,
    t,
    value = $bindable(),
  }: { models: readonly M[]; t: number | null; value: M } = $props();
</script>

<Choice
  legend="How requests arrive"
  options={modelChoices(models, (model) => MODEL_WORDS[model])}
  help="{modelLine(value, t ?? 0)} This is called the {LEVEL_WORDS[value].adjective} game."
  bind:value
/>
