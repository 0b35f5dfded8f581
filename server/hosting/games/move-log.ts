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

/** A game's moves and the position that they lead to, never ahead of the store. One call at a time. */
export class MoveLog {
  position: Position = START;
  private readonly moves: Move[] = [];
  /** The `seq` of a write that failed, and may have been committed all the same. */
  private doubted: number | null = null;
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

  get inDoubt(): boolean {
    return this.doubted === this.seq;
  }

  get lastMove(): Move | undefined {
    return this.moves.at(-1);
  }

  record(): GameRecord {
    return recordOf(this.rules, [...this.moves], this.position);
  }

  /** Takes in what the store has and this has not: the whole game, or another host's moves. */
  async catchUp(): Promise<void> {
    const moves = await this.services.store.movesFrom(this.game, this.seq);
    for (const move of moves) await this.follow(move);
    this.loaded = true;
  }

  /** Takes in a move that is known to be in the store. */
  async adopt({ seq, move }: Moved): Promise<void> {
    if (seq === this.seq) await this.follow(move);
    else if (seq > this.seq) await this.catchUp();
  }

  /** Referees a move in its stored form, saves it, and only then tells the audience. */
  async submit(seq: number, move: Move, by: MoveSource): Promise<Result<null>> {
    const { rules } = this;
    if (seq > this.seq) await this.catchUp();
    if (seq !== this.seq) return this.outOfStep(seq, move);
    const next = await this.referee(move);
    if (!next.ok) {
      // The refusal stands only if it was made in the latest position.
      await this.catchUp();
      return seq === this.seq ? next : this.outOfStep(seq, move);
    }
    const turn = turnOf(rules, next.value);
    const saved = await this.save({ seq, move, position: next.value, turn, by });
    if (!saved.ok) return saved;
    if (!saved.value) {
      await this.catchUp();
      return seq === this.seq ? UNKNOWN_GAME : this.outOfStep(seq, move);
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

  /** False if the store has a move at that `seq`. */
  private async save(step: RefereedMove): Promise<Result<boolean>> {
    try {
      if (this.classHooks) return await this.classHooks.save(step);
      return ok(await this.services.store.append(this.game, step.seq, step.move, step.turn));
    } catch (error) {
      this.doubted = step.seq;
      await this.catchUp().catch(() => null);
      if (this.inDoubt) throw error;
      return ok(false);
    }
  }

  /** Plays a saved move. Nobody else tells this host's audience of it. */
  private async follow(move: Move): Promise<void> {
    this.position = unwrap(await this.referee(move, true));
    this.moves.push(move);
    if (this.loaded) await this.announce(this.seq - 1, move);
  }

  private async announce(seq: number, move: Move): Promise<void> {
    const { audience } = this.services;
    audience.moved({ game: this.game, seq, move });
    // The move is saved, so a clock that cannot be read must not refuse it.
    const clock = await this.classHooks?.clock().catch(() => null);
    if (clock) audience.clock(clock);
  }

  /** A client that missed an acknowledgement sends its move again, which is no mistake. */
  private outOfStep(seq: number, move: Move): Result<null, 'stale'> {
    if (seq < this.seq && sameMove(this.moves[seq], move)) return ok(null);
    return fail(
      'stale',
      `That move was meant to follow ${counted(seq, 'move')}, but the game has had ${this.seq}.`,
    );
  }
}
