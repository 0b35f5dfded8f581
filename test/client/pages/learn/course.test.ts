import { describe, expect, it } from 'vitest';
import { labPath } from '../../../../client/lib/browser/lab-address.ts';
import { historyOf } from '../../../../client/lib/game/history.ts';
import { CHAPTERS } from '../../../../client/lib/path/chapters.ts';
import { STEPS } from '../../../../client/lib/path/path.ts';
import { MEANINGS } from '../../../../client/lib/ui/terms.ts';
import {
  piecesOf,
  playedAs,
  reached,
  type Comparison,
  type Exercise,
} from '../../../../client/pages/learn/chapter.ts';
import { COURSE } from '../../../../client/pages/learn/course.ts';
import { RUNGS } from '../../../../client/pages/learn/ladder.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { LEVELS } from '../../../../shared/game/levels.ts';
import { START } from '../../../../shared/game/position.ts';
import { checkRules } from '../../../../shared/game/rules.ts';
import { adviceTask } from '../../../../shared/tasks/games.ts';
import { solveTask } from '../../../../shared/tasks/levels.ts';
import { taskContext } from '../../../support/tasks.ts';
import { walkthrough } from './walkthrough.ts';

const activityOf = (name: string) => COURSE.find(({ slug }) => slug === name)!.activity;

describe('the chapters', () => {
  it('have a text for each step, in the order of the path', () => {
    const ids = STEPS.filter((step) => CHAPTERS.includes(step)).map(({ id }) => id);
    expect([...COURSE.map(({ slug }) => slug), 'ladder']).toEqual(ids);
  });

  describe('use no word before its meaning', () => {
    const pieces = COURSE.flatMap(({ slug, intro, activity, question, conclusion }) => {
      const game = activity.kind === 'game' ? activity : null;
      const answers = question?.kind === 'quiz' ? question.answers.flatMap(Object.values) : [];
      const { title } = STEPS.find(({ id }) => id === slug)!;
      const during = [
        game?.coach?.(START) ?? '',
        game?.hint,
        game?.failure,
        game?.success,
        question?.ask,
      ];
      return [title, intro, ...during, ...answers, conclusion].flatMap((text = '') =>
        piecesOf(text),
      );
    });

    it.each(Object.keys(MEANINGS).filter((word) => word !== 'solver'))('%s', (word) => {
      const pattern = new RegExp(`\\b${word.replace(/[()]/g, '.?')}s?\\b`, 'i');
      const first = pieces.find(({ text }) => pattern.test(text));
      expect(first?.word, first?.text).toBe(first && word);
    });

    it('and mark only symbols and known words', () => {
      expect(pieces.filter(({ marked, word, text }) => marked && !word && text.length > 1)).toEqual(
        [],
      );
    });
  });

  it.each(
    COURSE.flatMap(({ slug, question, facts = [] }) =>
      [...facts, ...(question?.kind === 'prediction' ? [question.fact] : [])].map((fact) => ({
        slug,
        ...fact,
      })),
    ),
  )('$slug: that $code is $level for $t is $holds', (fact) => {
    expect(unwrap(solveTask(fact, taskContext)).holds).toBe(fact.holds);
  });

  it.each(
    COURSE.flatMap(({ slug, activity }) => (activity.kind === 'game' ? [{ slug, activity }] : [])),
  )('$slug: good play reaches the goal', ({ activity }) => {
    const { history, own } = walkthrough(activity);
    expect(own.length).toBeGreaterThan(0);
    expect(reached(activity, history.position)).toBe(true);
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
    expect(RUNGS.map(({ level }) => level)).toEqual(LEVELS);
  });

  it.each(RUNGS.slice(1))('separates $level from the level before', ({ level, gap }) => {
    const before = LEVELS[LEVELS.indexOf(level) - 1];
    expect(unwrap(solveTask({ ...gap!, level: before }, taskContext)).holds).toBe(true);
    expect(unwrap(solveTask({ ...gap!, level }, taskContext)).holds).toBe(false);
  });

  it('links to the lab by name or by matrix', () => {
    expect(
      RUNGS.slice(1, 3).map(({ gap }) =>
        labPath({ code: gap!.code, sets: 'all', distinct: false }),
      ),
    ).toEqual(['lab?q=2&rows=0011,0101,1111', 'lab?code=simplex-3']);
  });
});
