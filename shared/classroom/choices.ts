// Finds the choices in a game that can be wrong. Only those tell a thoughtful student from a lucky
// or an idle one.

import { attempt, type Meter } from '../base/meter.ts';
import { unwrap } from '../base/result.ts';
import { legalMoves } from '../game/legal.ts';
import { sideOf, type Move, type Side } from '../game/move.ts';
import { familyKey, turnOf, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';
import type { Value } from '../game/value.ts';
import { evaluate, type Memo } from '../solver/advice.ts';
import type { Solver } from '../solver/solver.ts';

/** The steps spent on showing that a game has no wrong choice. Past them, it is taken to have one. */
const SEARCH_STEPS = 50_000_000;
const STEPS_FOR_POSITION = 1000;

/** The solver's view of the choices in one game. It remembers them, as a class repeats positions. */
export class Choices {
  private readonly values: Memo = new Map();
  private readonly risky = new Map<string, boolean>();
  private readonly telling = new Map<string, boolean>();

  constructor(
    private readonly solver: Solver,
    readonly rules: Rules,
    private readonly meter: Meter,
  ) {}

  valueOf(position: Position): Value {
    return evaluate(this.solver, this.rules, position, this.meter, this.values);
  }

  /**
   * Whether a legal move is as good as any: it keeps the winner, and where the adversary wins, it
   * wins no slower or loses no sooner. Null if the solver cannot tell.
   */
  isBest(position: Position, move: Move): boolean | null {
    const before = this.valueOf(position);
    const after = this.valueOf(unwrap(play(this.rules, position, move)));
    if (!before.winner || !after.winner) return null;
    if (before.winner !== after.winner) return false;
    if (before.distance === null || after.distance === null) return true;
    return after.distance === before.distance - Number(sideOf(move) === 'adversary');
  }

  /** Whether the side to move has a legal move that is worse than its best. */
  canErr(position: Position): boolean {
    const { rules } = this;
    // Menus are too many to list, but where one holds, the empty one is wrong.
    if (rules.model === 'strong' && !position.menu)
      return this.valueOf(position).winner === 'player';
    const key = `${keyOf(position)} ${position.spent}`;
    const found =
      this.risky.get(key) ??
      legalMoves(rules, position).moves.some((move) => this.isBest(position, move) === false);
    this.risky.set(key, found);
    return found;
  }

  /** Whether `side` can face a choice that can be wrong, in some game from `start`. */
  canTell(side: Side, start: Position): boolean {
    const key = `${side} ${keyOf(start)}`;
    const found = this.telling.get(key) ?? attempt(() => this.search(side, start)) ?? true;
    this.telling.set(key, found);
    return found;
  }

  private search(side: Side, start: Position): boolean {
    const { rules } = this;
    const favoured = this.valueOf(start).winner === side;
    // An adversary who cannot win has nothing to aim for, since no loss is later than another.
    if (side === 'adversary' && !favoured) return false;
    // The referee accepts only a batch's right services, and a menu is the player's only move.
    if (side === 'player' && rules.model === 'batch') return false;
    if (side === 'player' && rules.model === 'strong') return favoured;
    const meter = this.meter.part(SEARCH_STEPS);
    // The search is breadth first, so it meets each position with the most moves left.
    const reached = new Map([[keyOf(start), start]]);
    for (const position of reached.values()) {
      const turn = turnOf(rules, position);
      if (turn === side && this.canErr(position)) return true;
      for (const move of turn ? legalMoves(rules, position).moves : []) {
        meter.spend(STEPS_FOR_POSITION);
        // A player who must lose is measured against best play, so only best play counts here.
        if (!favoured && !this.isBest(position, move)) continue;
        const next = unwrap(play(rules, position, move));
        if (!reached.has(keyOf(next))) reached.set(keyOf(next), next);
      }
    }
    return false;
  }
}

function keyOf(position: Position): string {
  return `${familyKey(position)} ${position.pending} ${position.menu?.join(' ')}`;
}
