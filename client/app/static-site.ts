// What the pages do only on the static site: they keep their links fit for a file host, and start
// the service worker of client/static-site.

import { SERVICE_WORKER } from '../../shared/protocol/static-site.ts';
import { STATIC_BUILD } from '../lib/browser/site.ts';
import { pathOf, urlOf } from '../lib/browser/urls.ts';

let newerBuild = false;

/** Whether a later upload of the site has been saved in the browser since this page was loaded. */
export function hasNewerBuild(): boolean {
  return newerBuild;
}

/** A link may be copied or opened in a new tab, so it must hold the address that `urlOf` gives. */
function completeLinks(): void {
  for (const link of document.querySelectorAll('a')) {
    if (!link.href || pathOf(new URL(link.href)) === null) continue;
    const { href } = urlOf(link.href);
    if (link.href !== href) link.href = href;
  }
}

async function startServiceWorker(): Promise<void> {
  const { serviceWorker } = navigator;
  let controlled = serviceWorker.controller !== null;
  serviceWorker.controller?.postMessage(STATIC_BUILD);
  serviceWorker.addEventListener('controllerchange', () => {
    newerBuild = controlled;
    controlled = true;
  });
  // Registering again would bring back a worker that has just found its site taken down.
  const { href } = urlOf(SERVICE_WORKER);
  if (serviceWorker.controller?.scriptURL !== href) await serviceWorker.register(href);
}

export function startStaticSite(): void {
  // The base is relative, and some browsers would resolve it again at each new address.
  document.querySelector('base')?.setAttribute('href', document.baseURI);
  new MutationObserver(completeLinks).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['href'],
  });
  // Plain http and some frames have no service workers. The site then works only online.
  startServiceWorker().catch(() => undefined);
}
