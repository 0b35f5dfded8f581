import { setTimeout as delay } from 'node:timers/promises';
import { io, type Socket } from 'socket.io-client';
import { SIDES, type Side } from '../../shared/game/move.ts';
import type { CreatedGame, NewGame } from '../../shared/protocol/events.ts';
import { ENDLESS, endlessMove, endlessSide } from '../support/endless.ts';
import type { Served } from './load-servers.ts';

const AT_ONCE = 50;

export async function create({ url }: Served, game: NewGame = ENDLESS): Promise<CreatedGame> {
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify(game);
  const response = await fetch(`${url}/api/games`, { method: 'POST', headers, body });
  if (!response.ok) throw new Error(`A game was refused: ${await response.text()}`);
  return response.json();
}

async function ask(socket: Socket, event: string, payload: object) {
  const ack = await socket.emitWithAck(event, payload);
  if (!ack.ok) throw new Error(`A ${event} was refused: ${ack.error.message}`);
  return ack;
}

export type Game = Awaited<ReturnType<typeof sitDown>>;

/** A socket for each side. Given two nodes, the sides sit on different ones. */
export async function sitDown(nodes: Served[], { id: game, tokens }: CreatedGame) {
  const sockets = {} as Record<Side, Socket>;
  let seq = 0;
  let heard = () => {};
  for (const [index, side] of SIDES.entries()) {
    const { url } = nodes[index % nodes.length];
    sockets[side] = io(url, { transports: ['websocket'], forceNew: true, reconnection: false });
    const { record } = await ask(sockets[side], 'join', { game, token: tokens[side] });
    seq = record?.moves.length ?? 0;
    sockets[side].on('moved', (event) => {
      if (event.seq === seq && endlessSide(seq) !== side) heard();
    });
  }
  return {
    /** Ends when the move is acknowledged, and the opponent has heard it. */
    async move() {
      await Promise.all([
        new Promise<void>((resolve) => (heard = resolve)),
        ask(sockets[endlessSide(seq)], 'move', { game, seq, move: endlessMove(seq) }),
      ]);
      seq++;
    },
    close: () => SIDES.forEach((side) => sockets[side].close()),
  };
}

export async function openGames(
  nodes: Served[],
  count: number,
  make: (index: number) => CreatedGame | Promise<CreatedGame> = () => create(nodes[0]),
) {
  const games: Game[] = [];
  let started = 0;
  const open = async () => {
    while (started < count) {
      const index = started++;
      games.push(await sitDown(index % 2 ? nodes.toReversed() : nodes, await make(index)));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, open));
  return games;
}

async function processorMicros(nodes: Served[]) {
  const usages = await Promise.all(nodes.map((node) => node.usage()));
  return usages.reduce((sum, { micros }) => sum + micros, 0);
}

/** One move in flight in each game. `micros` is the servers' processor time for a move. */
export async function flatOut(nodes: Served[], games: Game[], seconds: number) {
  const before = await processorMicros(nodes);
  const start = performance.now();
  let moves = 0;
  await Promise.all(
    games.map(async (game) => {
      for (; performance.now() - start < seconds * 1000; moves++) await game.move();
    }),
  );
  const rate = (1000 * moves) / (performance.now() - start);
  return { rate, micros: ((await processorMicros(nodes)) - before) / moves };
}

/** A move a second in each game. Each is timed from when it was due, so a stall counts in full. */
export async function paced(games: Game[], seconds: number) {
  const start = performance.now();
  const times: number[] = [];
  await Promise.all(
    games.map(async (game, index) => {
      for (let second = 0; second < seconds; second++) {
        const due = start + 1000 * (second + index / games.length);
        await delay(Math.max(0, Math.ceil(due - performance.now())));
        await game.move();
        times.push(performance.now() - due);
      }
    }),
  );
  return times;
}
