/** Whether a host name means "this computer", and so would lead a phone to itself. */
export function isLoopback(hostname: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f.+\])$/.test(hostname);
}

/** The site's roots that a phone can reach: the page's own, or else the same on each network. */
export function reachableRoots(root: URL, networks: readonly string[]): string[] {
  if (!isLoopback(root.hostname)) return [root.href];
  return networks.map((network) => new URL(root.pathname, network).href);
}
