import { sameMove, type Move, type Side } from '../../shared/game/move.ts';
import { checkRules, type Rules } from '../../shared/game/rules.ts';
import type { Advice } from '../../shared/game/value.ts';
import type { Moved, Payload, Table } from '../../shared/protocol.ts';
import { ok, type Problem, type Result } from '../../shared/result.ts';
import { OFFLINE, type Connection } from './connection.svelte.ts';

const HINT_MS = 60_000;

/** A hosted game as one seat or spectator sees it, kept level with the server's move list. */
export class LiveGame {
  rules = $state.raw<Rules | null>(null);
  moves = $state.raw<readonly Move[]>([]);
  table = $state.raw<Table | null>(null);
  /** Null for a spectator. */
  side = $state<Side | null>(null);
  /** A move that the server has not confirmed yet. */
  unsent = $state.raw<Moved | null>(null);
  /** In a class with a clock: when the move after `seq` moves is due, by `performance.now()`. */
  clock = $state.raw<{ seq: number; endsAt: number } | null>(null);
  /** Why the last attempt to join failed. */
  shutOut = $state.raw<Problem | null>(null);
  /** Why the last action failed. */
  problem = $state.raw<Problem | null>(null);

  /** Moves heard since the last join began. They may overtake its answer, or each other. */
  private heard: Move[] = [];
  private joins = 0;
  private readonly stops: readonly (() => void)[];

  constructor(
    private readonly connection: Connection,
    readonly id: string,
    readonly token: string | null,
  ) {
    this.stops = [
      connection.on('moved', (moved) => moved.game === id && this.hear(moved)),
      connection.on('table', (table) => table.game === id && (this.table = table)),
      connection.on('clock', ({ game, seq, leftMs }) => {
        if (game !== id) return;
        this.clock = leftMs === null ? null : { seq, endsAt: performance.now() + leftMs };
      }),
      connection.onResume(() => this.join()),
    ];
  }

  /** Fetches the whole game, then sends again a move that may have been lost. */
  async join(): Promise<void> {
    const attempt = ++this.joins;
    this.heard = [];
    const ack = await this.connection.send('join', { game: this.id, token: this.token });
    if (attempt !== this.joins) return;
    if (!ack.ok) {
      if (ack.error.code !== OFFLINE) this.shutOut = ack.error;
      return;
    }
    const rules = this.rules ? ok(this.rules) : checkRules(ack.record);
    this.shutOut = rules.ok ? null : rules.error;
    if (!rules.ok) return;
    this.rules = rules.value;
    this.table = ack.table;
    this.side = ack.side;
    this.catchUp(ack.record.moves);
    await this.deliver();
  }

  async move(move: Move): Promise<void> {
    if (this.unsent) return;
    this.problem = null;
    this.unsent = { game: this.id, seq: this.moves.length, move };
    await this.deliver();
  }

  /** Advice on the position after `seq` moves; null if the game has moved on meanwhile. */
  async hint(seq: number): Promise<Advice | null> {
    const ack = await this.connection.send('hint', { game: this.id }, HINT_MS);
    const wanted = seq === this.moves.length && this.table?.hints;
    if (!ack.ok && wanted && ack.error.code !== OFFLINE) this.problem = ack.error;
    return ack.ok && ack.seq === seq ? ack.advice : null;
  }

  async switchHints(on: boolean): Promise<void> {
    this.report(await this.connection.send('hints', { game: this.id, on }));
  }

  async offerRematch(): Promise<void> {
    this.report(await this.connection.send('rematch', { game: this.id }));
  }

  /** Takes the seat on the public list, and gives its token. */
  async sit(): Promise<string | null> {
    const ack = await this.connection.send('sit', { game: this.id });
    this.report(ack);
    return ack.ok ? ack.token : null;
  }

  leave(): void {
    this.joins++;
    for (const stop of this.stops) stop();
    void this.connection.send('leave', { game: this.id });
  }

  private report(ack: { ok: true } | Result<never>): void {
    this.problem = ack.ok ? null : ack.error;
  }

  private hear({ seq, move }: Moved): void {
    this.heard[seq] = move;
    if (!this.rules) return;
    this.catchUp(this.moves);
    if (seq > this.moves.length) void this.join();
  }

  private catchUp(known: readonly Move[]): void {
    let moves = known;
    while (this.heard[moves.length]) moves = [...moves, this.heard[moves.length]];
    // An unchanged list stays the same object, so the board keeps what is half picked.
    const same = (move: Move, seq: number): boolean => sameMove(move, this.moves[seq]);
    if (moves.length !== this.moves.length || !moves.every(same)) this.moves = moves;
  }

  /** Safe to repeat: the server applies the same move at the same `seq` once. */
  private async deliver(): Promise<void> {
    const sent = this.unsent;
    if (!sent) return;
    const ack = await this.connection.send('move', sent as Payload<'move'>);
    if (this.unsent !== sent || (!ack.ok && ack.error.code === OFFLINE)) return;
    this.unsent = null;
    if (ack.ok) return this.hear(sent);
    if (ack.error.code !== 'stale') return this.report(ack);
    // A resignation stands whatever was played meanwhile. Other moves were meant for the old position.
    await this.join();
    if (sent.move.type === 'resign' && this.moves.length > sent.seq) await this.move(sent.move);
    else this.report(ack);
  }
}
