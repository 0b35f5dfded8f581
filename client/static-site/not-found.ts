// The script of the static site's 404.html, which a host may send for an address at any depth. It
// looks upwards for the site's root, and then becomes an ordinary page of the site.

import type { NotFoundData } from '../../shared/protocol/static-site.ts';

declare const SITE: NotFoundData;

async function showPageFrom(folder: URL): Promise<void> {
  const response = await fetch(new URL(SITE.rootFile, folder));
  // Some hosts answer for a missing file with a page and the status 200.
  if (response.ok && (await response.json().catch(() => null))) {
    document.write(SITE.page.join(folder.pathname));
    document.close();
  } else if (folder.pathname !== '/') {
    await showPageFrom(new URL('..', folder));
  }
}

addEventListener('load', () => showPageFrom(new URL('.', location.href)), { once: true });
