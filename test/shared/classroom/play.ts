import { Meter } from '../../../shared/base/meter.ts';
import { pick, seeded } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { botMove } from '../../../shared/bots/built-in.ts';
import { MOVE_LIMITS } from '../../../shared/bots/roster.ts';
import { Choices } from '../../../shared/classroom/choices.ts';
import { roundMarks, type PlayedGame } from '../../../shared/classroom/round-mark.ts';
import { legalMoves } from '../../../shared/game/legal.ts';
import { opponent, sideOf, type Move, type Side } from '../../../shared/game/move.ts';
import { START, turnOf, type Position } from '../../../shared/game/position.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules, defaultBudget, type Settings } from '../../../shared/game/rules.ts';
import { verdict } from '../../../shared/solver/advice.ts';
import { Solver } from '../../../shared/solver/solver.ts';

/** Plays and marks games under one round's settings, for a student whose id is `s`. */
export function tableOf(settings: Settings) {
  const endless = unwrap(checkRules(settings));
  const solver = new Solver(endless);
  const budget =
    settings.model === 'async'
      ? (settings.budget ?? defaultBudget(settings.t, verdict(solver, endless).distance))
      : null;
  const rules = { ...endless, budget };
  const choices = new Choices(solver, rules, new Meter());

  /** `any` takes a legal move with equal chances. Every other name is a built-in bot. */
  function moveOf(name: string, position: Position, ...seed: (string | number)[]) {
    const random = seeded(...seed);
    if (name === 'any') return pick(legalMoves(rules, position).moves, random);
    return botMove(name, { rules, position, random, solver, limits: MOVE_LIMITS });
  }

  function playOut(side: Side, own: string, other: string, seed: string | number) {
    const moves: Move[] = [];
    let position = START;
    while (!position.ending) {
      const name = turnOf(rules, position) === side ? own : other;
      moves.push(moveOf(name, position, seed, moves.length));
      position = unwrap(play(rules, position, moves.at(-1)!));
    }
    return { moves, won: position.ending.winner === side };
  }

  /** The student made their side's moves, apart from those at `clock`. */
  function seatedGame(side: Side, moves: Move[], clock: number[] = []): PlayedGame {
    const decisions = moves.flatMap((move, seq) =>
      sideOf(move) === side ? { student: 's', seq, move: clock.includes(seq) ? null : move } : [],
    );
    return { moves, decisions, seated: { [side]: 's' } };
  }

  const markOf = (format, side: Side, ...games: PlayedGame[]) =>
    roundMarks(choices, { format, side, games, enrolled: ['s'] }).s;
  const mark = (side: Side, moves: Move[], clock: number[] = []) =>
    markOf('solo', side, seatedGame(side, moves, clock)).mark;
  const favours = (side: Side) => choices.valueOf(START).winner !== opponent(side);
  return { rules, choices, moveOf, playOut, seatedGame, markOf, mark, favours };
}
