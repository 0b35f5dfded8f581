import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';

/** Bridges and tunnels, by the names that containers, virtual machines and VPNs give them. */
const VIRTUAL =
  /^(docker|br-|veth|virbr|vmnet|vbox|vethernet|virtualbox|vmware|tun|utun|tap|wg|tailscale|zt|bridge)/i;
const LOOPBACK = /^(localhost$|127\.|::1$)/i;

function isEveryInterface(host?: string): host is undefined | '0.0.0.0' | '::' {
  return !host || host === '0.0.0.0' || host === '::';
}

export function urlOf(host: string | undefined, port: number): string {
  if (isEveryInterface(host)) return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/**
 * The URLs at which other devices can reach a server that listens on `host`, the likeliest first.
 * Loopback addresses are left out.
 */
export function networkUrls(
  host: string | undefined,
  port: number,
  interfaces = networkInterfaces(),
): string[] {
  if (!isEveryInterface(host)) return LOOPBACK.test(host) ? [] : [urlOf(host, port)];
  const found = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      // 169.254 is what an interface takes when it has found no network.
      .map(({ address }) => ({
        address,
        rank: Number(VIRTUAL.test(name)) + 2 * Number(address.startsWith('169.254.')),
      })),
  );
  return found.sort((a, b) => a.rank - b.rank).map(({ address }) => urlOf(address, port));
}
