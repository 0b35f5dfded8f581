import { once } from 'node:events';
import { createServer, type Server as HttpServer } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { Server } from 'socket.io';
import { CLIENT_FOLDER, defaultDataFile } from '../base/paths.ts';
import { ClassBroadcaster } from './classroom/broadcaster.ts';
import { Classes } from './classroom/classes.ts';
import { classHooksOf } from './classroom/game-hooks.ts';
import { networkUrls, urlOf } from './common/addresses.ts';
import { Games } from './games/games.ts';
import { Maintenance, type Retention } from './games/maintenance.ts';
import { SolverPool } from './solver/pool.ts';
import { isPostgres, locationOf } from './store/location.ts';
import { openSqlite } from './store/sqlite.ts';
import type { Store } from './store/store.ts';
import { AccessPolicy, type AccessOptions } from './transport/access.ts';
import { createApp } from './transport/app.ts';
import { gameBroadcasterOf, serveSockets, type SocketServer } from './transport/sockets.ts';

export interface ServerOptions extends AccessOptions, Retention {
  /** By default, any free port. */
  readonly port?: number;
  /** By default every interface, so that a class on the same network can join. */
  readonly host?: string;
  /** A SQLite file, or the `postgres://` URL of a database that other nodes may share. */
  readonly db?: string;
  /** The pause between the moves of two bots. */
  readonly botPaceMs?: number;
  /** The time that the solver has for one verdict, hint or bot move. */
  readonly solverSeconds?: number;
  readonly clientFolder?: string;
}

interface RunningServer {
  readonly url: string;
  readonly port: number;
  /** Finishes the writes under way and releases all resources. It is safe to call twice. */
  close(): Promise<void>;
}

/** How long a stopping server lets connections finish their answers and close by themselves. */
const HANG_UP_MS = 500;

/** A failure to start that the operator can fix. Its message is a plain sentence. */
export class StartError extends Error {}

function reasonOf(error: unknown): string {
  // A host with several addresses fails once for each.
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

function storeError(error: unknown, db: string): StartError {
  const kind = isPostgres(db) ? 'database at' : 'data file';
  return new StartError(`Cannot open the ${kind} ${locationOf(db)}: ${reasonOf(error)}.`);
}

export async function openStore(db: string): Promise<Store> {
  try {
    if (!isPostgres(db)) return await openSqlite(db);
    return await (await import('./store/postgres.ts')).openPostgres(db);
  } catch (error) {
    throw storeError(error, db);
  }
}

function listenError(error: unknown, port: number, host?: string): StartError {
  const busy = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
  return new StartError(
    busy
      ? `Port ${port} is in use. Stop the program that has it, or choose another with --port.`
      : `Cannot listen on port ${port}${host ? ` of ${host}` : ''}: ${reasonOf(error)}.`,
  );
}

/**
 * Tracks the open connections. Node's own list leaves out WebSockets, and an unresponsive one would
 * take 30 s to close.
 */
function connectionsOf(http: HttpServer): ReadonlySet<Socket> {
  const open = new Set<Socket>();
  http.on('connection', (socket) => open.add(socket.once('close', () => open.delete(socket))));
  return open;
}

/** Serves the pages, the HTTP routes and the sockets on one port. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { port = 0, db = defaultDataFile(), clientFolder = CLIENT_FOLDER } = options;
  const { botPaceMs = 600, solverSeconds = 3 } = options;
  const store = await openStore(db);
  const solver = new SolverPool(solverSeconds);
  const access = new AccessPolicy(options);
  const io: SocketServer = new Server(access.socketOptions());
  const peers = isPostgres(db)
    ? new (await import('./cluster/cluster.ts')).Cluster(db, io)
    : undefined;
  const broadcaster = new ClassBroadcaster(store.classes, peers);
  const classServices = {
    store: store.classes,
    probeStore: () => store.probe(),
    subscribers: broadcaster,
    peers,
    graceMs: 5 * botPaceMs,
  };
  const games = new Games({
    store,
    solver,
    broadcaster: gameBroadcasterOf(io),
    peers,
    botPaceMs,
    classHooksOf: (game) => classHooksOf(game, classServices),
  });
  access.metrics.gauge('games_in_memory', 'Games in memory.', () => games.cache.size);
  const maintenance = new Maintenance(games.cache, store.expiry, options);
  const classes = new Classes({ ...classServices, games, solver }, broadcaster);
  const boundPort = (): number => (http.address() as AddressInfo).port;
  const backend = {
    games,
    classes,
    solver,
    store,
    networkUrls: () => networkUrls(options.host, boundPort()).map((url) => url + access.basePath),
  };
  const http = createServer(createApp(backend, clientFolder, access));
  const connections = connectionsOf(http);
  serveSockets(io.attach(http), backend, access);

  async function stop(): Promise<void> {
    classes.close();
    await Promise.all([maintenance.stop(), games.close()]);
    peers?.leave();
    // Clients see a lost connection and not a deliberate disconnect, so they reconnect.
    const cutOff = setTimeout(() => connections.forEach((it) => it.destroy()), HANG_UP_MS);
    await Promise.all([io.close(), solver.close()]);
    clearTimeout(cutOff);
    await Promise.all([store.close(), peers?.close()]);
  }

  try {
    await once(http.listen(port, options.host), 'listening');
  } catch (error) {
    await stop();
    throw listenError(error, port, options.host);
  }
  const bound = boundPort();
  try {
    await classes.scheduler.start();
    await games.resume();
  } catch (error) {
    await stop();
    throw storeError(error, db);
  }
  maintenance.start();
  peers?.start({ store, games, scheduler: classes.scheduler, broadcaster });
  let stopped: Promise<void> | undefined;
  return {
    url: urlOf(options.host, bound) + access.basePath,
    port: bound,
    close: () => (stopped ??= stop()),
  };
}
