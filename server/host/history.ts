import { sameMove, type Move } from '../../shared/game/move.ts';
import { START, turnOf, type Position } from '../../shared/game/position.ts';
import { recordOf, type GameRecord } from '../../shared/game/record.ts';
import { play } from '../../shared/game/referee.ts';
import type { Rules } from '../../shared/game/rules.ts';
import { fail, ok, unwrap, type Result } from '../../shared/result.ts';
import { counted } from '../../shared/words.ts';
import type { Mover, Services, Supervisor } from './services.ts';

/** A game's moves and the position that they lead to, never ahead of the store. One call at a time. */
export class History {
  position: Position = START;
  private readonly moves: Move[] = [];

  constructor(
    private readonly game: string,
    readonly rules: Rules,
    private readonly services: Services,
    private readonly supervisor: Supervisor | null,
  ) {}

  get seq(): number {
    return this.moves.length;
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
    for (const move of moves) {
      this.position = unwrap(play(this.rules, this.position, move));
      this.moves.push(move);
    }
  }

  /** Referees a move in its stored form, saves it, and only then tells the audience. */
  async submit(seq: number, move: Move, by: Mover): Promise<Result<null>> {
    const { game, rules, services, supervisor } = this;
    if (seq > this.seq) await this.catchUp();
    if (seq !== this.seq) return this.outOfStep(seq, move);
    const next = play(rules, this.position, move);
    if (!next.ok) {
      // The refusal stands only if it was made in the latest position.
      await this.catchUp();
      return seq === this.seq ? next : this.outOfStep(seq, move);
    }
    const turn = turnOf(rules, next.value);
    const saved = supervisor
      ? await supervisor.save({ seq, move, position: next.value, turn, by })
      : ok(await services.store.append(game, seq, move, turn));
    if (!saved.ok) return saved;
    if (!saved.value) {
      await this.catchUp();
      return this.outOfStep(seq, move);
    }
    this.position = next.value;
    this.moves.push(move);
    services.audience.moved({ game, seq, move });
    if (supervisor) services.audience.clock(await supervisor.clock());
    return ok(null);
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
