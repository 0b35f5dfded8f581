<!-- @component The console's tab of links that open the class elsewhere, and of how long it is kept. -->
<script lang="ts">
  import { urlOf } from '../../../lib/browser/urls.ts';
  import { PhoneAddress } from '../../../lib/connection/phone-address.svelte.ts';
  import ConfirmButton from '../ConfirmButton.svelte';
  import type { TeacherContext } from '../context.ts';
  import { consolePath } from '../own-classes.ts';
  import HiddenLink from './HiddenLink.svelte';
  import KeepUntil from './KeepUntil.svelte';

  const { teacher }: { teacher: TeacherContext } = $props();
  const address = new PhoneAddress(() => teacher.connection);
  const page = $derived((address.root ?? urlOf('.').href) + consolePath(teacher.view.class));
  let renewed = $state(false);
</script>

<div class="access columns">
  <section class="card stack">
    <h2>Your private link</h2>
    <p>
      It opens this console on another device. Keep a copy, in case this browser loses its data.
    </p>
    <HiddenLink name="private link" link="{page}#key={teacher.token}">
      <p class="notice warn">
        Whoever has this link, or a photo of it, can see every mark and delete the class. Keep it
        off the projector.
      </p>
    </HiddenLink>
    <p class="muted small">
      If it is lost, <code translate="no">batchgame classes {teacher.view.code}</code> on the server prints
      a new one.
    </p>
  </section>
  <section class="card stack">
    <h2>The lectern’s link</h2>
    <p>
      It opens only the projector, which follows your console. It can change nothing, and shows no
      student’s marks.
    </p>
    <HiddenLink name="view-only link" link="{page}/projector#key={teacher.view.lecternToken}" />
    <div class="row wrap">
      <ConfirmButton
        label="Renew the view-only link"
        question="Stop the old link?"
        onconfirm={async () => (renewed = await teacher.act({ type: 'renew-lectern' }))}
      />
      <span class="muted small" role="status">
        {renewed ? 'The old link no longer works.' : ''}
      </span>
    </div>
  </section>
  <KeepUntil {teacher} />
</div>

<style>
  .access {
    --column: 24rem;
    align-items: start;
  }
  code {
    display: inline-block;
  }
</style>
