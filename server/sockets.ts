import type { Server, Socket } from 'socket.io';
import type * as z from 'zod/mini';
import { classSchemas } from '../shared/classroom/protocol.ts';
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
import type { Classes } from './classes/classes.ts';
import type { Member } from './classes/feeds.ts';
import { fault } from './faults.ts';
import type { Host } from './host/host.ts';
import type { Audience, Visitor } from './host/services.ts';
import { checkMessage } from './messages.ts';

export type SocketServer = Server<ClientEvents, ServerEvents>;

type Handlers = {
  [E in ClientEvent]: (payload: Payload<E>) => Promise<Result<Replies[E]>>;
};

const SCHEMAS = { ...clientSchemas, ...classSchemas } as {
  [E in ClientEvent]: z.ZodMiniType<Payload<E>>;
};

const roomOf = (game: string): string => `game:${game}`;

export function audienceOf(io: SocketServer): Audience {
  return {
    moved: (event) => io.to(roomOf(event.game)).emit('moved', event),
    table: (table) => io.to(roomOf(table.game)).emit('table', table),
    clock: (clock) => io.to(roomOf(clock.game)).emit('clock', clock),
  };
}

type ClassEvent = keyof typeof classSchemas;

function gameHandlers(host: Host, visitor: Visitor): Omit<Handlers, ClassEvent> {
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

/** `joined` gathers the classes to leave when the socket closes. */
function classHandlers(
  classes: Classes,
  member: Member,
  joined: Set<string>,
): Pick<Handlers, ClassEvent> {
  return {
    'class-join': async (payload) => {
      const result = await classes.join(member, payload);
      if (result.ok) joined.add(payload.class);
      return result;
    },
    'class-leave': (payload) => classes.leave(member, payload.class),
    'class-act': (payload) => classes.act(member, payload),
    'class-predict': (payload) => classes.predict(member, payload),
    'class-vote': (payload) => classes.vote(member, payload),
    'class-substitute': (payload) => classes.substitute(member, payload),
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

function connect(host: Host, classes: Classes, socket: Socket<ClientEvents, ServerEvents>): void {
  const followed = new Set<string>();
  const joined = new Set<string>();
  const visitor: Visitor & Member = {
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
    clock: (clock) => socket.emit('clock', clock),
    show: (view) => socket.emit('class-view', view),
    dismiss: (event) => socket.emit('class-closed', event),
  };
  const handlers = { ...gameHandlers(host, visitor), ...classHandlers(classes, visitor, joined) };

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
    for (const id of joined) void handle(handlers, 'class-leave', { class: id });
  });
}

export function serveSockets(io: SocketServer, host: Host, classes: Classes): void {
  io.on('connection', (socket) => connect(host, classes, socket));
}
