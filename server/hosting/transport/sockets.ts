import type { Server, Socket } from 'socket.io';
import type * as z from 'zod/mini';
import { fail, type Result } from '../../../shared/base/result.ts';
import { listed } from '../../../shared/base/words.ts';
import { classSchemas } from '../../../shared/protocol/class-events.ts';
import {
  clientSchemas,
  type ClientEvent,
  type ClientEvents,
  type Payload,
  type Replies,
  type ServerEvents,
} from '../../../shared/protocol/events.ts';
import { checkMessage } from '../../base/messages.ts';
import type { Member } from '../classroom/broadcaster.ts';
import type { Classes } from '../classroom/classes.ts';
import { fault } from '../common/failures.ts';
import type { Games } from '../games/games.ts';
import type { Audience, Visitor } from '../games/services.ts';
import { SocketQuota } from '../rate-limits/socket-quota.ts';
import type { AccessPolicy } from './access.ts';

export type SocketServer = Server<ClientEvents, ServerEvents>;

type Handlers = {
  [E in ClientEvent]: (payload: Payload<E>) => Promise<Result<Replies[E]>>;
};

const SCHEMAS = { ...clientSchemas, ...classSchemas } as {
  [E in ClientEvent]: z.ZodMiniType<Payload<E>>;
};

const NO_SUCH_EVENT = fail(
  'bad-message',
  `No such event. The events are ${listed(Object.keys(SCHEMAS))}.`,
);

const roomOf = (game: string): string => `game:${game}`;

export function audienceOf(io: SocketServer): Audience {
  return {
    moved: (event) => io.local.to(roomOf(event.game)).emit('moved', event),
    table: (table) => io.local.to(roomOf(table.game)).emit('table', table),
    clock: (clock) => io.local.to(roomOf(clock.game)).emit('clock', clock),
  };
}

type ClassEvent = keyof typeof classSchemas;

function gameHandlers(
  games: Games,
  visitor: Visitor,
  quota: SocketQuota,
): Omit<Handlers, ClassEvent> {
  return {
    join: async ({ game, token }) => {
      const joined = await games.withGame(game, (it) => it.join(visitor, token ?? null));
      if (joined.ok && joined.value.side) quota.sit(game, joined.value.side);
      return joined;
    },
    leave: ({ game }) => games.withGame(game, (it) => it.leave(visitor)),
    move: ({ game, seq, move }) => games.withGame(game, (it) => it.move(visitor, seq, move)),
    sit: ({ game }) => games.withGame(game, (it) => it.sit()),
    turn: ({ game }) => games.withGame(game, (it) => it.turn(visitor)),
    hint: ({ game }) => games.withGame(game, (it) => it.hint(visitor)),
    hints: ({ game, on }) => games.withGame(game, (it) => it.switchHints(visitor, on)),
    rematch: ({ game }) => games.withGame(game, (it) => it.offerRematch(visitor)),
  };
}

/** `joined` gathers the classes to leave when the socket closes. */
function classHandlers(
  classes: Classes,
  member: Member,
  joined: Set<string>,
  quota: SocketQuota,
): Pick<Handlers, ClassEvent> {
  return {
    'class-join': async (payload) => {
      const result = await classes.join(member, payload);
      if (result.ok) joined.add(payload.class);
      return result;
    },
    'class-leave': (payload) => {
      joined.delete(payload.class);
      return classes.leave(member, payload.class);
    },
    'class-act': async (payload) =>
      quota.admitAction(payload.action) ?? classes.act(member, payload),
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

function connect(
  games: Games,
  classes: Classes,
  access: AccessPolicy,
  socket: Socket<ClientEvents, ServerEvents>,
): void {
  const { limiter, metrics } = access;
  const quota = new SocketQuota(limiter, access.addressOf(socket.request));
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
      quota.rise(game);
      void socket.leave(roomOf(game));
    },
    clock: (clock) => socket.emit('clock', clock),
    show: (view) => socket.emit('class-view', view),
    dismiss: (event) => socket.emit('class-closed', event),
  };
  const handlers = {
    ...gameHandlers(games, visitor, quota),
    ...classHandlers(classes, visitor, joined, quota),
  };

  // Joins under way count too, or a burst of them would pass the ceiling together.
  let joining = 0;
  async function join(event: 'join' | 'class-join', payload: unknown): Promise<Result<object>> {
    const full = limiter.room('followed', followed.size + joined.size + joining);
    if (full) return full;
    joining++;
    return handle(handlers, event, payload).finally(() => joining--);
  }

  // Nothing about a message is taken on trust: not its name, nor that it can be acknowledged.
  socket.onAny(async (event: unknown, ...args: unknown[]) => {
    const last = args.at(-1);
    const acknowledge = typeof last === 'function' ? last : null;
    const payload = args[0] === acknowledge ? undefined : args[0];
    let result: Result<object> | null = quota.admit(event, payload);
    if (!result) {
      if (!isClientEvent(event)) result = NO_SUCH_EVENT;
      else if (event === 'join' || event === 'class-join') result = await join(event, payload);
      else result = await handle(handlers, event, payload);
      quota.settle(payload, result.ok);
    }
    if (result.ok) metrics.events.add(String(event));
    else metrics.refusals.add(result.error.code);
    if (acknowledge) acknowledge(result.ok ? { ok: true, ...result.value } : result);
    else if (!result.ok) socket.emit('refused', result.error);
  });
  socket.on('disconnect', () => {
    for (const game of followed) void handle(handlers, 'leave', { game });
    for (const id of joined) void handle(handlers, 'class-leave', { class: id });
  });
}

export function serveSockets(
  io: SocketServer,
  games: Games,
  classes: Classes,
  access: AccessPolicy,
): void {
  const open = new Map<string, number>();
  access.metrics.gauge('sockets', 'Open sockets.', () => io.sockets.sockets.size);
  io.use((socket, next) => {
    const full = access.limiter.room('sockets', open.get(access.addressOf(socket.request)) ?? 0);
    next(full ? Object.assign(new Error(full.error.message), { data: full.error }) : undefined);
  });
  io.on('connection', (socket) => {
    const address = access.addressOf(socket.request);
    open.set(address, (open.get(address) ?? 0) + 1);
    socket.on('disconnect', () => {
      const left = (open.get(address) ?? 1) - 1;
      if (left > 0) open.set(address, left);
      else open.delete(address);
    });
    connect(games, classes, access, socket);
  });
}
