import { botMove } from '../../shared/bots/move.ts';
import { timeLimit, type Limits } from '../../shared/budget.ts';
import { markRound } from '../../shared/classroom/marks.ts';
import type { Move } from '../../shared/game/move.ts';
import type { Position } from '../../shared/game/position.ts';
import type { Rules, Settings } from '../../shared/game/rules.ts';
import { turnFor, type Turn } from '../../shared/game/turn.ts';
import type { Advice, Value } from '../../shared/game/value.ts';
import { seeded } from '../../shared/random.ts';
import { unwrap } from '../../shared/result.ts';
import { advise, verdict } from '../../shared/solver/advice.ts';
import { SolverCache } from '../../shared/solver/cache.ts';
import type { Solver } from '../../shared/solver/solver.ts';
import { sharedRules } from '../rules.ts';

interface Context {
  readonly rules: Rules;
  readonly solver: Solver;
  readonly limits: Limits;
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
  marks: { input: Parameters<typeof markRound>[2]; output: ReturnType<typeof markRound> };
}

export interface Task<N extends keyof Tasks> {
  readonly name: N;
  readonly settings: Settings;
  readonly input: Tasks[N]['input'];
  readonly seconds: number;
}

const TASKS: {
  [N in keyof Tasks]: (context: Context, input: Tasks[N]['input']) => Tasks[N]['output'];
} = {
  verdict: ({ solver, rules, limits }) => verdict(solver, rules, limits),
  advice: ({ solver, rules, limits }, position) => advise(solver, rules, position, limits),
  turn: ({ rules }, { position, seq, seed }) => turnFor(rules, position, seq, seed),
  botMove: (context, { bot, position, seed, seq }) =>
    botMove(bot, { ...context, position, random: seeded(seed, seq) }),
  marks: ({ solver, rules, limits }, games) => markRound(solver, rules, games, limits),
};

const solvers = new SolverCache();

export default function run<N extends keyof Tasks>(task: Task<N>): Tasks[N]['output'] {
  const rules = unwrap(sharedRules(task.settings));
  const limits = timeLimit(task.seconds, () => performance.now());
  return TASKS[task.name]({ rules, solver: solvers.get(rules), limits }, task.input);
}
