import { ok, type Result } from '../../../shared/base/result.ts';
import type { SetRule } from '../../../shared/codes/set-rule.ts';
import type { CodeSpec } from '../../../shared/constructions/catalogue.ts';
import { checkRules, type Settings } from '../../../shared/game/rules.ts';
import type { Value } from '../../../shared/game/value.ts';
import type { Goal } from '../../../shared/puzzles/answer.ts';
import type { PuzzleName } from '../../../shared/puzzles/name.ts';
import { verdict } from '../../../shared/solver/advice.ts';
import {
  fullAnalysis,
  type Analysis,
  type AnalysisQuestion,
} from '../../../shared/solver/analysis.ts';
import { SolverCache } from '../../../shared/solver/cache.ts';
import type { Suite } from '../../../shared/tournament/suite.ts';
import type { Lineup, Scoreboard } from '../../pages/bots/tournament.ts';
import type { Target } from '../../pages/bots/weakness.ts';
import type { HintQuestion } from '../../pages/learn/answers.ts';
import type { LevelClaim } from '../../pages/learn/chapter.ts';
import type { PlayedGame } from '../../pages/review/tasks.ts';
import type { MatrixSource } from '../forms/source.ts';
import type { ReplyQuestion } from '../play/bot-reply.ts';
import { offers } from '../play/offers.ts';
import { holdingMenu, menuAttack, type MenuQuestion } from '../play/trial.ts';
import { labTasks } from './lab/table.ts';
import { settingOf, within } from './setting.ts';

const cache = new SolverCache();

/**
 * What the worker can do. A task takes one plain value and gives a `Result`; a long one reports
 * its progress too. The front page loads this file, so a task with heavy code imports it on demand.
 */
export const TASKS = {
  ...labTasks(cache),
  menuAttack,
  offers,
  async readMatrix({ source, sent }: { source: MatrixSource; sent: boolean }) {
    const { readMatrix } = await import('../forms/reading.ts');
    return readMatrix(source, sent);
  },
  beatingLine: async (target: Target) =>
    (await import('../../pages/bots/weakness.ts')).beatingLine(cache, target),
  reach: async (target: Omit<Target, 't'>) =>
    (await import('../../pages/bots/weakness.ts')).reach(cache, target),
  botReply: async (question: ReplyQuestion) =>
    (await import('../play/bot-reply.ts')).botReply(cache, question),
  tournament: async (lineup: Lineup, report: (progress: Scoreboard) => void) =>
    (await import('../../pages/bots/tournament.ts')).playTournament(lineup, report),
  tournamentGame: async ({ suite, game }: { suite: Suite; game: number }) =>
    (await import('../../pages/bots/tournament.ts')).movesOfGame(suite, game),
  claimHolds: async (claim: LevelClaim) =>
    (await import('../../pages/learn/answers.ts')).claimHolds(cache, claim),
  lessonHint: async (question: HintQuestion) =>
    (await import('../../pages/learn/answers.ts')).lessonHint(cache, question),
  review: async (game: PlayedGame) =>
    (await import('../../pages/review/tasks.ts')).review(cache, game),
  branchAdvice: async (game: PlayedGame) =>
    (await import('../../pages/review/tasks.ts')).branchAdvice(cache, game),
  marking: async (game: PlayedGame & Goal) =>
    (await import('../../pages/review/tasks.ts')).marking(cache, game),
  puzzle: async (name: PuzzleName) =>
    (await import('../../../shared/puzzles/generate.ts')).generatePuzzle(name),
  holdingMenu: (question: MenuQuestion) => holdingMenu(cache, question),
  verdict(input: { settings: Settings; seconds: number }): Result<Value> {
    const rules = checkRules(input.settings);
    if (!rules.ok) return rules;
    const limits = within(input.seconds);
    return ok(verdict(cache.get(rules.value), rules.value, limits));
  },

  analyze(
    input: AnalysisQuestion & { code: CodeSpec; sets?: SetRule; seconds: number },
    report: (progress: Analysis) => void,
  ): Result<Analysis> {
    const instance = settingOf({ code: input.code, sets: input.sets ?? 'all' });
    if (!instance.ok) return instance;
    const limits = within(input.seconds);
    const solver = cache.get(instance.value);
    return ok(fullAnalysis(solver, input, limits, () => performance.now(), report));
  },
};

export type Task = keyof typeof TASKS;
export type Input<T extends Task> = Parameters<(typeof TASKS)[T]>[0];
export type Progress<T extends Task> = (typeof TASKS)[T] extends (
  input: never,
  report: (progress: infer P) => void,
) => unknown
  ? P
  : never;
export type Output<T extends Task> = Extract<
  Awaited<ReturnType<(typeof TASKS)[T]>>,
  { ok: true }
>['value'];
