import { LRUCache } from 'lru-cache';
import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import proxyAddress from 'proxy-addr';
import type { ServerOptions } from 'socket.io';
import { MAX_MESSAGE_BYTES } from '../../base/messages.ts';
import { Metrics } from '../common/metrics.ts';
import { Limiter } from '../rate-limits/limiter.ts';

export interface AccessOptions {
  /** The path that everything is served under, such as `/batchgame`, with no slash at the end. */
  readonly basePath?: string;
  /** How many proxies stand in front. With none, forwarded headers are ignored. */
  readonly trustProxy?: number;
  /** Sites other than this one whose pages may open a socket, such as `https://example.org`. */
  readonly origins?: readonly string[];
  /** Multiplies every rate, and the ceilings on sockets. */
  readonly rateScale?: number;
}

/** A page detects a dead connection by a missing ping, so pings are frequent. */
const PING_MS = 3000;
/** A client that is only slow or busy keeps its socket for this long. */
const PONG_MS = 30_000;
/** A page's poll URLs are short. Longer ones are not remembered, which bounds the memory used. */
const LONGEST_POLL_URL = 500;

const ORIGIN_REFUSED =
  'Pages of that origin may not connect. Start the server with --origin to allow it.';

function listOf(header: string | string[] | undefined): string[] {
  return header ? `${header}`.split(',').map((item) => item.trim()) : [];
}

/** One machine can take any address of its IPv6 network, so the network counts as the address. */
function networkOf(address: string): string {
  if (!isIPv6(address) || address.includes('.')) return address.replace(/^::ffff:/i, '');
  const [head, tail = []] = address.split('::').map((half) => (half ? half.split(':') : []));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

/** The policy shared by routes and sockets: base path, trusted proxies, origins and rate limits. */
export class AccessPolicy {
  readonly basePath: string;
  readonly metrics = new Metrics();
  readonly limiter: Limiter;
  private readonly proxies: number;
  private readonly origins: readonly string[];
  /** The URL of each socket's latest poll, by session id. */
  private readonly lastPollUrls = new LRUCache<string, string>({ max: 50_000 });

  constructor({ basePath = '', trustProxy = 0, origins = [], rateScale = 1 }: AccessOptions) {
    this.basePath = basePath;
    this.limiter = new Limiter(rateScale, this.metrics);
    this.proxies = trustProxy;
    this.origins = origins;
  }

  /**
   * The client's address. Each trusted proxy appends the address that it saw to X-Forwarded-For.
   * Earlier entries come from the client, and are ignored.
   */
  addressOf(request: IncomingMessage): string {
    // A socket that has closed has no address.
    return networkOf(proxyAddress(request, (_, hop) => hop < this.proxies) ?? '');
  }

  socketOptions(): Partial<ServerOptions> {
    return {
      path: `${this.basePath}/socket.io`,
      serveClient: false,
      pingInterval: PING_MS,
      pingTimeout: PONG_MS,
      maxHttpBufferSize: MAX_MESSAGE_BYTES,
      // Besides setting the CORS headers, this callback refuses repeated polls. That has nothing to
      // do with CORS, but `cors` is the only socket.io option that runs on every HTTP request of a
      // socket: `allowRequest` runs only on the handshake. An error from it makes socket.io answer
      // 400 without passing the poll to the socket.
      cors: (request, answer) => {
        if (this.isRepeatedPoll(request)) return answer(new Error('The poll is a repeat.'));
        answer(null, { origin: this.origins.length > 0 && [...this.origins] });
      },
      allowRequest: (request, answer) => {
        if (this.allowsOrigin(request)) return answer(null, true);
        this.metrics.limited.add('origin');
        answer(ORIGIN_REFUSED, false);
      },
    };
  }

  /**
   * Whether a long-polling request has the same URL as the socket's previous one.
   *
   * A client gives each poll a new URL. But when a connection breaks, a browser or proxy may
   * silently send the same request again, and the events in the first response are then lost
   * unnoticed. A client that connects with `repeats=refuse` gets an error for the repeat, so it
   * reconnects and joins again, which brings it up to date.
   */
  private isRepeatedPoll({ method, url = '' }: { method?: string; url?: string }): boolean {
    const query = new URLSearchParams(url.split('?')[1]);
    const socket = query.get('sid');
    if (method !== 'GET' || !socket || query.get('repeats') !== 'refuse') return false;
    const repeated = this.lastPollUrls.get(socket) === url;
    if (url.length <= LONGEST_POLL_URL) this.lastPollUrls.set(socket, url);
    return repeated;
  }

  /**
   * A request with no origin is allowed: browsers send one, and only a browser can be made to
   * connect by another site.
   */
  private allowsOrigin({ headers }: IncomingMessage): boolean {
    const { origin, host } = headers;
    if (origin === undefined || this.origins.includes(origin)) return true;
    if (!URL.canParse(origin)) return false;
    const { protocol, host: theirs } = new URL(origin);
    const forwarded = this.proxies > 0 ? listOf(headers['x-forwarded-host']) : [];
    return [host, ...forwarded].some((name) => {
      const own = `${protocol}//${name}`;
      return URL.canParse(own) && new URL(own).host === theirs;
    });
  }
}
