import Database from 'libsql';
import { join } from 'node:path';
import type { Socket } from 'socket.io-client';
import { expect, test } from 'vitest';
import type { Move, Side } from '../../../shared/game/move.ts';
import type { Moved } from '../../../shared/protocol/events.ts';
import { seeded } from '../../../shared/base/random.ts';
import { ENDLESS, endlessMove, endlessSide } from '../../support/endless.ts';
import { serveProcess } from '../../support/served.ts';
import { eventually, scratchFolder, serverForTest } from '../../support/server.ts';

const KILLS = 20;
const GAMES = 12;
const random = seeded(Number(process.env.SEED ?? 1));
const chance = (oneIn: number) => Math.floor(oneIn * random()) === 0;

const seen = { acknowledged: [] as Moved[], heard: [] as Moved[], refusals: new Set<string>() };
const faults = { cutOff: 0, dropped: 0, repeated: 0, delayed: 0 };
let server: ReturnType<typeof serveProcess>;
let playing = true;
let onAcknowledged = () => {};

/** One side of one game, on a bad network. It knows only what its own socket was told. */
class Seat {
  moves: Move[] = [];
  joined = false;
  private socket?: Socket;
  private readonly delayed: Moved[] = [];

  constructor(
    readonly game: string,
    private readonly side: Side,
    private readonly token?: string,
  ) {}

  async connect() {
    const socket = await server.connect();
    this.socket?.close();
    this.socket = socket;
    this.joined = false;
    socket.on('moved', (event: Moved) => {
      seen.heard.push(event);
      if (!this.joined) return;
      expect(event.seq).toBe(this.moves.length);
      this.moves.push(event.move);
      this.play();
    });
    socket.emit('join', { game: this.game, token: this.token }, ({ record }) => {
      expect(record.moves.slice(0, this.moves.length)).toEqual(this.moves);
      this.moves = record.moves;
      this.joined = true;
      for (const late of this.delayed.splice(0)) this.send(late);
      this.play();
    });
  }

  private play() {
    const seq = this.moves.length;
    if (!playing || endlessSide(seq) !== this.side) return;
    const job = this.moves[seq - (seq % 3)];
    const choose = () => {
      const symbol = job?.type === 'request' ? job.symbol : 1 + Math.floor(2 * random());
      return { game: this.game, seq, move: endlessMove(seq, symbol) };
    };
    const message = choose();
    if (chance(3)) for (const late of this.delayed.splice(0)) this.send(late);
    this.send(message);
    if (chance(5)) this.send(message, 'repeated');
    // Chosen anew, so it may contradict the move that was sent.
    if (chance(5)) {
      faults.delayed++;
      this.delayed.push(choose());
    }
    if (chance(25)) {
      faults.dropped++;
      this.socket!.off('moved').io.engine.close();
      this.joined = false;
      void this.connect();
    }
  }

  private send(message: Moved, fault?: 'repeated') {
    if (fault) faults[fault]++;
    void this.socket!.emitWithAck('move', message)
      .then((ack) => {
        if (!ack.ok) return void seen.refusals.add(ack.error.code);
        seen.acknowledged.push(message);
        onAcknowledged();
      })
      .catch(() => faults.cutOff++);
  }
}

/** Resolves on an acknowledgement, which is the worst moment for a server that answers early. */
function acknowledgements(count: number) {
  return new Promise<void>((resolve) => (onAcknowledged = () => --count === 0 && resolve()));
}

test(
  `no acknowledged move is lost or doubled in ${KILLS} kills`,
  { timeout: 600_000 },
  async () => {
    const db = join(scratchFolder(), 'games.db');
    const maker = await serverForTest({ db });
    const games = await Promise.all(Array.from({ length: GAMES }, () => maker.create(ENDLESS)));
    await maker.close();
    const seats = games.flatMap(({ id, tokens }) => [
      new Seat(id, 'adversary', tokens.adversary),
      new Seat(id, 'player', tokens.player),
    ]);
    const restart = () => {
      server = serveProcess(db);
      return Promise.all(seats.map((seat) => seat.connect()));
    };

    for (let kill = 0; kill < KILLS; kill++) {
      await Promise.all([acknowledgements(20 + Math.floor(80 * random())), restart()]);
      await server.kill();
    }
    await Promise.all([acknowledgements(50), restart()]);
    playing = false;

    const database = new Database(db);
    const query = database.prepare('select move from moves where game = ? order by seq').pluck();
    const stored = (game: string) => query.all(game).map((move) => JSON.parse(move as string));
    await eventually(() => {
      for (const seat of seats) {
        expect(seat).toMatchObject({ joined: true, moves: stored(seat.game) });
      }
    });
    const records = new Map<string, Move[]>();
    for (const { id } of games) {
      const { moves } = await (await fetch(`${await server.url()}/api/games/${id}`)).json();
      // A doubled move would break the order of request, serve and finish.
      expect(moves.map(({ type }) => type)).toEqual(moves.map((_, seq) => endlessMove(seq).type));
      expect(moves).toEqual(stored(id));
      records.set(id, moves);
    }
    const told = [...seen.acknowledged, ...seen.heard];
    expect(told.map(({ game, seq }) => records.get(game)![seq])).toEqual(told.map((it) => it.move));
    expect([...seen.refusals]).toEqual(['stale']);
    for (const count of Object.values(faults)) expect(count).toBeGreaterThan(0);
    expect(database.prepare('pragma integrity_check').pluck().all()).toEqual(['ok']);
    database.close();
  },
);
