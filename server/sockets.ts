import type { Server, Socket } from 'socket.io';
import type * as z from 'zod/mini';
import {
  clientSchemas,
  type ClientEvent,
  type ClientEvents,
  type Payload,
  type Replies,
  type ServerEvents,
} from '../shared/protocol.ts';
import { fail, type Result } from '../shared/result.ts';
import { listed } from '../shared/words.ts';
import { fault } from './faults.ts';
import type { Host } from './host/host.ts';
import type { Audience, Visitor } from './host/services.ts';
import { checkMessage } from './messages.ts';

export type SocketServer = Server<ClientEvents, ServerEvents>;

type Handlers = {
  [E in ClientEvent]: (payload: Payload<E>) => Promise<Result<Replies[E]>>;
};

const SCHEMAS = clientSchemas as { [E in ClientEvent]: z.ZodMiniType<Payload<E>> };

const roomOf = (game: string): string => `game:${game}`;

export function audienceOf(io: SocketServer): Audience {
  return {
    moved: (event) => io.to(roomOf(event.game)).emit('moved', event),
    table: (table) => io.to(roomOf(table.game)).emit('table', table),
  };
}

function handlersFor(host: Host, visitor: Visitor): Handlers {
  return {
    join: ({ game, token }) => host.withGame(game, (it) => it.join(visitor, token ?? null)),
    leave: ({ game }) => host.withGame(game, (it) => it.leave(visitor)),
    move: ({ game, seq, move }) => host.withGame(game, (it) => it.move(visitor, seq, move)),
    sit: ({ game }) => host.withGame(game, (it) => it.sit()),
    turn: ({ game }) => host.withGame(game, (it) => it.turn(visitor)),
    hint: ({ game }) => host.withGame(game, (it) => it.hint(visitor)),
    hints: ({ game, on }) => host.withGame(game, (it) => it.switchHints(visitor, on)),
    rematch: ({ game }) => host.withGame(game, (it) => it.offerRematch(visitor)),
  };
}

function isClientEvent(name: unknown): name is ClientEvent {
  return typeof name === 'string' && Object.hasOwn(SCHEMAS, name);
}

async function handle<E extends ClientEvent>(
  handlers: Handlers,
  event: E,
  input: unknown,
): Promise<Result<Replies[E]>> {
  try {
    const payload = checkMessage<Payload<E>>(SCHEMAS[event], input);
    return payload.ok ? await handlers[event](payload.value) : payload;
  } catch (error) {
    return fault(`handling "${event}"`, error);
  }
}

function connect(host: Host, socket: Socket<ClientEvents, ServerEvents>): void {
  const followed = new Set<string>();
  const handlers = handlersFor(host, {
    get connected() {
      return socket.connected;
    },
    follow(game) {
      followed.add(game);
      void socket.join(roomOf(game));
    },
    unfollow(game) {
      followed.delete(game);
      void socket.leave(roomOf(game));
    },
  });

  // Nothing about a message is taken on trust: not its name, nor that it can be acknowledged.
  socket.onAny(async (event: unknown, ...args: unknown[]) => {
    const last = args.at(-1);
    const acknowledge = typeof last === 'function' ? last : null;
    const result = isClientEvent(event)
      ? await handle(handlers, event, args[0] === acknowledge ? undefined : args[0])
      : fail('bad-message', `No such event. The events are ${listed(Object.keys(SCHEMAS))}.`);
    if (acknowledge) acknowledge(result.ok ? { ok: true, ...result.value } : result);
    else if (!result.ok) socket.emit('refused', result.error);
  });
  socket.on('disconnect', () => {
    for (const game of followed) void handle(handlers, 'leave', { game });
  });
}

export function serveSockets(io: SocketServer, host: Host): void {
  io.on('connection', (socket) => connect(host, socket));
}
