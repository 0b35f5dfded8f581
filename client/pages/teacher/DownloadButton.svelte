<!-- @component A button that downloads one of the class's CSV files, or says why it could not. -->
<script lang="ts">
  import type { GradebookFormat } from '../../../shared/classroom/gradebook.ts';
  import { saveText } from '../../lib/browser/transfer.ts';
  import { apiFile } from '../../lib/connection/api.ts';
  import type { TeacherContext } from './context.ts';

  interface Props {
    teacher: TeacherContext;
    label: string;
    /** The results of each live round, or the gradebook in one of its formats. */
    file?: 'results' | GradebookFormat;
    primary?: boolean;
  }

  const { teacher, label, file = 'results', primary = false }: Props = $props();
  let waiting = $state(false);
  let refusal = $state<string | null>(null);

  async function download({ detail: clicks }: MouseEvent): Promise<void> {
    if (waiting || clicks > 1) return;
    const { class: id, code } = teacher.view;
    const [path, name] =
      file === 'results'
        ? ['results.csv', `class-${code}.csv`]
        : [`gradebook.csv?format=${file}`, `gradebook-${code}-${file}.csv`];
    waiting = true;
    const text = await apiFile(`classes/${id}/${path}`, teacher.token);
    waiting = false;
    refusal = text.ok ? null : text.error.message;
    if (text.ok) saveText(name, text.value);
  }
</script>

<button class="button" class:primary aria-disabled={waiting} onclick={download}>{label}</button>
{#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
