<!-- @component Hands out the personal codes: as slips to print, or as a file for a mail merge. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { GradebookRow } from '../../../../shared/classroom/gradebook.ts';
  import { writeCsv } from '../../../../shared/formats/spreadsheet.ts';
  import { saveText } from '../../../lib/browser/transfer.ts';
  import { urlOf } from '../../../lib/browser/urls.ts';
  import { PhoneAddress } from '../../../lib/connection/phone-address.svelte.ts';
  import QrCode from '../../../lib/ui/QrCode.svelte';
  import type { TeacherContext } from '../context.ts';
  import { personalLink } from '../../../lib/classroom/links.ts';
  import type { LiveGradebook } from '../live-gradebook.svelte.ts';

  const { teacher, details }: { teacher: TeacherContext; details: LiveGradebook } = $props();
  const { code, title } = $derived(teacher.view);
  const address = new PhoneAddress(() => teacher.connection);
  const root = $derived(address.root ?? urlOf('.').href);
  let slips = $state.raw<readonly GradebookRow[] | null>(null);
  let used = $state(false);

  async function download(): Promise<void> {
    const rows = await details.refresh();
    if (!rows) return;
    const headings = ['Name', 'Student number', 'Email', 'Class code', 'Personal code', 'Link'];
    const lines = rows.map(({ name, number, email, personalCode }) => [
      ...[name, number, email, code, personalCode],
      personalLink(root, code, personalCode),
    ]);
    saveText(`personal-codes-${code}.csv`, writeCsv([headings, ...lines]));
    used = true;
  }

  async function printSlips(): Promise<void> {
    slips = await details.refresh();
    await tick();
    if (slips) print();
    used = true;
  }

  /** The slips go straight into the body, so that the rest of the page can be left off the paper. */
  function alone(element: HTMLElement): () => void {
    document.body.append(element);
    document.body.classList.add('printing-slips');
    return () => {
      element.remove();
      document.body.classList.remove('printing-slips');
    };
  }
</script>

<svelte:window onafterprint={() => (slips = null)} />

<button class="button" onclick={printSlips}>Print codes</button>
<button class="button" onclick={download}>Download codes</button>
{#if used}
  <p class={['where small', address.root ? 'muted' : 'notice warn']} role="status">
    Each student’s link leads to <b translate="no">{new URL(root).host}</b>.
    {address.root ? 'Send a student only their own.' : 'Only this computer can open that address.'}
  </p>
{/if}
{#if slips}
  <div hidden>
    <div class="slips" {@attach alone}>
      {#each slips as { student, name, number, personalCode } (student)}
        <div class="slip">
          <div>
            <p translate="no"><b><bdi>{name}</bdi></b> {number}</p>
            <p>{title}</p>
            <p>
              Scan, or go to <span translate="no">{root}join/{code}</span> with your personal code
            </p>
            <p class="code" translate="no">{personalCode}</p>
          </div>
          <QrCode text={personalLink(root, code, personalCode)} />
        </div>
      {/each}
    </div>
  </div>
{/if}

<style>
  .where {
    flex-basis: 100%;
  }
  .slips {
    display: none;
  }
  @media print {
    :global(body.printing-slips) {
      background: none;
    }
    :global(body.printing-slips > :not(.slips)) {
      display: none !important;
    }
    .slips {
      display: block;
      background: #fff;
      color: #000;
      font-size: 9pt;
    }
  }
  .slip {
    display: inline-grid;
    grid-template-columns: minmax(0, 1fr) 28mm;
    align-items: center;
    width: 50%;
    min-height: 42mm;
    padding: 3mm;
    border: 1px dashed #888;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  .slip p {
    margin: 0 0 1mm;
  }
  .code {
    font: 600 14pt var(--font-mono);
  }
</style>
