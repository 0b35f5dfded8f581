import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

interface Passage {
  readonly sockets: readonly Socket[];
  /** A dead connection stays open and passes nothing, not even its end, and never recovers. */
  dead: boolean;
  websocket: boolean;
}

/** A TCP proxy on loopback that behaves as a bad network does. */
export class NetworkProxy {
  url = '';
  /** `ignore` never answers an upgrade, and `mute` passes its 101 and nothing after it. */
  upgrades: 'pass' | 'ignore' | 'mute' | 'refuse' = 'pass';
  /** A connection dies when the server sends something that matches. */
  diesAt: RegExp | null = null;
  deaths = 0;
  /** The delay in each direction. */
  delayMs = 0;
  /** The speed of each connection from the server. */
  bytesPerSecond = Infinity;
  /** The first line of every request. */
  readonly requests: string[] = [];
  private down = false;
  private turn = 0;
  private readonly passages = new Set<Passage>();

  /** It gives connections to the ports in turn, and closes when the current test ends. */
  static async to(...ports: number[]) {
    const proxy = new NetworkProxy();
    const server = createServer((near) => proxy.accept(near, ports[proxy.turn++ % ports.length]));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    onTestFinished(() => {
      proxy.cut();
      server.close();
    });
    return proxy;
  }

  /** How many WebSockets are open. */
  get websockets() {
    return [...this.passages].filter(({ websocket, dead }) => websocket && !dead).length;
  }

  /** Kills every connection in silence, and every new one until `restore`. */
  blackHole() {
    this.down = true;
    for (const passage of this.passages) passage.dead = true;
  }

  restore() {
    this.down = false;
    this.diesAt = null;
  }

  /** Closes every connection, so that both ends notice. */
  cut() {
    for (const { sockets } of this.passages) for (const socket of sockets) socket.destroy();
    this.passages.clear();
  }

  private accept(near: Socket, port: number) {
    const far = connect(port, '127.0.0.1');
    const passage = { sockets: [near, far], dead: this.down, websocket: false };
    this.passages.add(passage);
    const up = this.relay(passage, near, far, () => Infinity);
    const down = this.relay(passage, far, near, () => this.bytesPerSecond);
    near.on('close', () => (passage.websocket = false));
    near.on('data', (chunk) => {
      const text = chunk.toString('latin1');
      const line = /^(GET|POST) \S+/.exec(text)?.[0];
      if (line) this.requests.push(line);
      if (line?.includes('transport=websocket') && !passage.dead) {
        passage.websocket = true;
        if (this.upgrades === 'ignore') passage.dead = true;
        if (this.upgrades === 'refuse') return near.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      }
      up(chunk);
    });
    far.on('data', (chunk) => {
      if (passage.dead) return;
      if (passage.websocket && this.upgrades === 'mute') {
        near.write(chunk.subarray(0, chunk.indexOf('\r\n\r\n') + 4));
        passage.dead = true;
      } else if (this.diesAt?.test(chunk.toString('latin1'))) {
        passage.dead = true;
        this.deaths++;
      }
      down(chunk);
    });
  }

  /** Gives the function that passes data on, late and in order. The end follows the data. */
  private relay(passage: Passage, from: Socket, to: Socket, speed: () => number) {
    let queue = Promise.resolve();
    const pass = (bytes: number, act: () => void) => {
      const due = Date.now() + this.delayMs;
      queue = queue.then(async () => {
        const wait = Math.max(due - Date.now(), (1000 * bytes) / speed());
        if (wait > 0) await sleep(wait);
        if (!passage.dead) act();
      });
    };
    from.on('error', () => {}).on('close', () => pass(0, () => to.end()));
    return (chunk: Buffer) => pass(chunk.length, () => to.write(chunk));
  }
}
