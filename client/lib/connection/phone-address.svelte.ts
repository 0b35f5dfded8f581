import { ok, type Result } from '../../../shared/base/result.ts';
import type { Addresses } from '../../../shared/protocol/class-events.ts';
import { browserStorage } from '../browser/storage.ts';
import { urlOf } from '../browser/urls.ts';
import { api } from './api.ts';
import type { Connection } from './connection.svelte.ts';
import { isLoopback, reachableRoots } from './join-address.ts';

/** The chosen address is stored, so that a projector's window follows the console's choice. */
const KEY = 'join-address';
const CHECK_MS = 4000;

/** The site's address for other people's phones. Create it during a component's initialisation. */
export class PhoneAddress {
  /** The server's addresses on its networks. Null until it has answered. */
  networks = $state.raw<Result<Addresses> | null>(null);
  private chosen = $state(browserStorage.read(KEY));
  readonly roots = $derived(
    reachableRoots(urlOf('.'), this.networks?.ok ? this.networks.value.urls : []),
  );
  /** Undefined if phones cannot reach the server, or while that is not known. */
  readonly root = $derived(this.roots.find((each) => each === this.chosen) ?? this.roots.at(0));

  constructor(connection: () => Connection) {
    if (!isLoopback(location.hostname)) this.networks = ok({ urls: [] });
    else {
      // A connection over loopback outlasts a change of network, so only asking again reveals one.
      $effect(() => {
        if (connection().status !== 'connected') return;
        void this.ask();
        const timer = setInterval(() => this.ask(), CHECK_MS);
        return () => clearInterval(timer);
      });
    }
    $effect(() => {
      const follow = (): void => void (this.chosen = browserStorage.read(KEY));
      addEventListener('storage', follow);
      return () => removeEventListener('storage', follow);
    });
  }

  readonly choose = (root: string): void => {
    this.chosen = root;
    browserStorage.write(KEY, root);
  };

  private async ask(): Promise<void> {
    const answer = await api<Addresses>('addresses');
    if (answer.ok || !this.networks?.ok) this.networks = answer;
  }
}
