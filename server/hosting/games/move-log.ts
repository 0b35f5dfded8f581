import { fail, ok, unwrap, type Result } from '../../../shared/base/result.ts';
import { counted } from '../../../shared/base/words.ts';
import { sameMove, type Move } from '../../../shared/game/move.ts';
import { START, turnOf, type Position } from '../../../shared/game/position.ts';
import { recordOf, type GameRecord } from '../../../shared/game/record.ts';
import { play, type Ruling } from '../../../shared/game/referee.ts';
import type { Rules } from '../../../shared/game/rules.ts';
import type { Moved } from '../../../shared/protocol/events.ts';
import { UNKNOWN_GAME } from '../common/failures.ts';
import { isHeavy } from '../solver/rules.ts';
import type { ClassHooks, GameServices, MoveSource, RefereedMove } from './services.ts';

/**
 * A game's moves and the position that they lead to. A move is added only after the store has saved
 * it. Calls must not overlap.
 */
export class MoveLog {
  position: Position = START;
  private readonly moves: Move[] = [];
  /** The `seq` of a write that reported an error but may have been committed. */
  private uncertainSeq: number | null = null;
  private loaded = false;

  constructor(
    private readonly game: string,
    readonly rules: Rules,
    private readonly services: GameServices,
    private readonly classHooks: ClassHooks | null,
  ) {}

  get seq(): number {
    return this.moves.length;
  }

  get hasUncertainWrite(): boolean {
    return this.uncertainSeq === this.seq;
  }

  get lastMove(): Move | undefined {
    return this.moves.at(-1);
  }

  record(): GameRecord {
    return recordOf(this.rules, [...this.moves], this.position);
  }

  /** Applies the stored moves that this log lacks: all at first, and later other nodes' moves. */
  async catchUp(): Promise<void> {
    const moves = await this.services.store.movesFrom(this.game, this.seq);
    for (const move of moves) await this.replay(move);
    this.loaded = true;
  }

  /** Applies a move that is known to be in the store, after any that are missing before it. */
  async applySaved({ seq, move }: Moved): Promise<void> {
    if (seq === this.seq) await this.replay(move);
    else if (seq > this.seq) await this.catchUp();
  }

  /** Referees a move that `checkMove` has normalised, saves it, and only then announces it. */
  async submit(seq: number, move: Move, by: MoveSource): Promise<Result<null>> {
    const { rules } = this;
    if (seq > this.seq) await this.catchUp();
    if (seq !== this.seq) return this.answerWrongSeq(seq, move);
    const next = await this.referee(move);
    if (!next.ok) {
      // The refusal is valid only if no other node has saved a move in the meantime.
      await this.catchUp();
      return seq === this.seq ? next : this.answerWrongSeq(seq, move);
    }
    const turn = turnOf(rules, next.value);
    const saved = await this.save({ seq, move, position: next.value, turn, by });
    if (!saved.ok) return saved;
    if (!saved.value) {
      await this.catchUp();
      return seq === this.seq ? UNKNOWN_GAME : this.answerWrongSeq(seq, move);
    }
    this.position = next.value;
    this.moves.push(move);
    this.services.peers?.moved({ game: this.game, seq, move });
    await this.announce(seq, move);
    return ok(null);
  }

  private referee(move: Move, saved = false): Ruling | Promise<Ruling> {
    const { rules, position, services } = this;
    return isHeavy(rules, move)
      ? services.solver.referee(rules, position, move, saved)
      : play(rules, position, move);
  }

  /** The value is false if the store already has a move at that `seq`, or the game is gone. */
  private async save(step: RefereedMove): Promise<Result<boolean>> {
    try {
      if (this.classHooks) return await this.classHooks.save(step);
      return ok(await this.services.store.append(this.game, step.seq, step.move, step.turn));
    } catch (error) {
      this.uncertainSeq = step.seq;
      await this.catchUp().catch(() => null);
      if (this.hasUncertainWrite) throw error;
      return ok(false);
    }
  }

  /** Applies a saved move and announces it, because each node notifies only its own connections. */
  private async replay(move: Move): Promise<void> {
    this.position = unwrap(await this.referee(move, true));
    this.moves.push(move);
    if (this.loaded) await this.announce(this.seq - 1, move);
  }

  private async announce(seq: number, move: Move): Promise<void> {
    const { broadcaster } = this.services;
    broadcaster.moved({ game: this.game, seq, move });
    // The move is already saved, so a failure to read the clock must not fail the move.
    const clock = await this.classHooks?.clock().catch(() => null);
    if (clock) broadcaster.clock(clock);
  }

  /**
   * Answers a move with the wrong `seq`. A repeat of a saved move succeeds, because a client sends
   * its move again when it misses the acknowledgement.
   */
  private answerWrongSeq(seq: number, move: Move): Result<null, 'stale'> {
    if (seq < this.seq && sameMove(this.moves[seq], move)) return ok(null);
    return fail(
      'stale',
      `That move was meant to follow ${counted(seq, 'move')}, but the game has had ${this.seq}.`,
    );
  }
}
