import type { Limits } from '../../../shared/base/meter.ts';
import { seeded } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { botMove } from '../../../shared/bots/built-in.ts';
import { markRound } from '../../../shared/classroom/marks.ts';
import type { Move } from '../../../shared/game/move.ts';
import type { Position } from '../../../shared/game/position.ts';
import { play, type Ruling } from '../../../shared/game/referee.ts';
import type { Rules, Settings } from '../../../shared/game/rules.ts';
import { turnFor, type Turn } from '../../../shared/game/turn.ts';
import type { Advice, Value } from '../../../shared/game/value.ts';
import { advise, verdict } from '../../../shared/solver/advice.ts';
import { SolverCache } from '../../../shared/solver/cache.ts';
import type { Solver } from '../../../shared/solver/solver.ts';
import { sharedRules } from './rules.ts';

interface Context {
  readonly rules: Rules;
  readonly solver: Solver;
  readonly limits: Limits;
  readonly anyMove?: boolean;
}

export interface BotTurn {
  readonly bot: string;
  readonly position: Position;
  readonly seed: number;
  readonly seq: number;
}

/** What each task takes beside the game's settings, and what it gives. */
export interface Tasks {
  verdict: { input: null; output: Value };
  advice: { input: Position; output: Advice };
  turn: { input: { position: Position; seq: number; seed: string }; output: Turn };
  botMove: { input: BotTurn; output: Move };
  ruling: { input: { position: Position; move: Move }; output: Ruling };
  marks: { input: Parameters<typeof markRound>[2]; output: ReturnType<typeof markRound> };
}

export interface Task<N extends keyof Tasks> {
  readonly name: N;
  readonly settings: Settings;
  readonly input: Tasks[N]['input'];
  readonly seconds: number;
  /** For a bot whose search has failed: any legal move will do. */
  readonly anyMove?: boolean;
}

export interface Outcome<N extends keyof Tasks> {
  readonly output: Tasks[N]['output'];
  /** False if the time ran out, so that more of it may give a better output. */
  readonly complete: boolean;
  readonly seconds: number;
}

const TASKS: {
  [N in keyof Tasks]: (context: Context, input: Tasks[N]['input']) => Tasks[N]['output'];
} = {
  verdict: ({ solver, rules, limits }) => verdict(solver, rules, limits),
  advice: ({ solver, rules, limits }, position) => advise(solver, rules, position, limits),
  turn: ({ rules }, { position, seq, seed }) => turnFor(rules, position, seq, seed),
  botMove: (context, { bot, position, seed, seq }) =>
    // A spread would build the solver, which may be what failed.
    botMove(
      context.anyMove ? 'random' : bot,
      Object.assign(context, { position, random: seeded(seed, seq) }),
    ),
  ruling: ({ rules }, { position, move }) => play(rules, position, move),
  marks: ({ solver, rules, limits }, games) => markRound(solver, rules, games, limits),
};

const SEARCH_BYTES = 48 * 2 ** 20;
const solvers = new SolverCache(16 * 2 ** 20);

export default function run<N extends keyof Tasks>(task: Task<N>): Outcome<N> {
  const rules = unwrap(sharedRules(task.settings));
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  let late = false;
  let solver: Solver | undefined;
  const context: Context = {
    rules,
    limits: { bytes: SEARCH_BYTES, expired: () => (late ||= elapsed() >= task.seconds) },
    anyMove: task.anyMove,
    get solver() {
      return (solver ??= solvers.get(rules));
    },
  };
  const output = TASKS[task.name](context, task.input);
  return { output, complete: !late, seconds: elapsed() };
}
