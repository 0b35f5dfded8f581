import { describe, expect, it } from 'vitest';
import { labPath } from '../../../../client/lib/browser/lab-address.ts';
import { historyOf } from '../../../../client/lib/game/history.ts';
import {
  playedAs,
  reached,
  type Comparison,
  type Exercise,
} from '../../../../client/pages/learn/chapter.ts';
import { CHAPTERS, LADDER } from '../../../../client/pages/learn/course.ts';
import { STEPS } from '../../../../client/pages/learn/ladder.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { LEVELS } from '../../../../shared/game/levels.ts';
import { checkRules } from '../../../../shared/game/rules.ts';
import { adviceTask } from '../../../../shared/tasks/games.ts';
import { solveTask } from '../../../../shared/tasks/levels.ts';
import { taskContext } from '../../../support/tasks.ts';
import { walkthrough } from './walkthrough.ts';

const activityOf = (name: string) => CHAPTERS.find(({ slug }) => slug === name)!.activity;

describe('the lessons', () => {
  it('have addresses of their own', () => {
    expect(new Set([...CHAPTERS, LADDER].map(({ slug }) => slug)).size).toBe(CHAPTERS.length + 1);
  });

  it.each(
    CHAPTERS.flatMap(({ slug, question, facts = [] }) =>
      [...facts, ...(question?.kind === 'prediction' ? [question.fact] : [])].map((fact) => ({
        slug,
        ...fact,
      })),
    ),
  )('$slug: that $code is $level for $t is $holds', (fact) => {
    expect(unwrap(solveTask(fact, taskContext)).holds).toBe(fact.holds);
  });

  it.each(
    CHAPTERS.flatMap(({ slug, activity }) =>
      activity.kind === 'game' ? [{ slug, activity }] : [],
    ),
  )('$slug: good play reaches the goal', async ({ activity }) => {
    const { history, own } = await walkthrough(activity);
    expect(history.flaw).toBeNull();
    expect(own.length).toBeGreaterThan(0);
    expect(reached(activity, history)).toBe(true);
  });

  it('do not blame the finishing of jobs for a loss without it', () => {
    const activity = activityOf('finish') as Exercise;
    const history = historyOf(unwrap(checkRules(activity.settings)), [
      { type: 'request', symbol: 1 },
      { type: 'serve', columns: [2, 3] },
      { type: 'request', symbol: 2 },
    ]);
    expect(history.position.ending?.winner).toBe('adversary');
    expect(reached(activity, history)).toBe(false);
  });

  it('are right that four moves beat the triangle', () => {
    const { settings } = activityOf('change-sides') as Exercise;
    const { position } = historyOf(unwrap(checkRules(settings)), []);
    const { value } = unwrap(adviceTask({ settings, position }, taskContext));
    expect(value).toEqual({ winner: 'adversary', distance: 4 });
  });

  it('count the large code rightly', () => {
    const rules = unwrap(checkRules((activityOf('large') as Exercise).settings));
    expect(rules.code).toMatchObject({ n: 250, k: 125 });
    expect(taskContext.solvers.get(rules).structure).toMatchObject({ m: 5, L: 1 });
  });

  it('show the same moves win online and lose asynchronously', () => {
    const activity = activityOf('side-by-side') as Comparison;
    expect(playedAs('online', activity, 2).jobs).toEqual(playedAs('async', activity, 2).jobs);
    expect(playedAs('online', activity, 4).position.ending?.reason).toBe('served');
    expect(playedAs('async', activity, 4).position.ending?.reason).toBe('blocked');
  });
});

describe('the ladder', () => {
  it('has every level, in order', () => {
    expect(STEPS.map(({ level }) => level)).toEqual(LEVELS);
  });

  it.each(STEPS.slice(1))('separates $level from the level before', ({ level, gap }) => {
    const before = LEVELS[LEVELS.indexOf(level) - 1];
    expect(unwrap(solveTask({ ...gap!, level: before }, taskContext)).holds).toBe(true);
    expect(unwrap(solveTask({ ...gap!, level }, taskContext)).holds).toBe(false);
  });

  it('links to the lab by name or by matrix', () => {
    expect(
      STEPS.slice(1, 3).map(({ gap }) =>
        labPath({ code: gap!.code, sets: 'all', distinct: false }),
      ),
    ).toEqual(['lab?q=2&rows=0011,0101,1111', 'lab?code=simplex-3']);
  });
});
