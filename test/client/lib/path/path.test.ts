import { beforeEach, describe, expect, it } from 'vitest';
import { browserStorage } from '../../../../client/lib/browser/storage.ts';
import { BUILDS } from '../../../../client/lib/path/builds.ts';
import { CHAPTERS } from '../../../../client/lib/path/chapters.ts';
import { MATCHES } from '../../../../client/lib/path/matches.ts';
import { STEPS } from '../../../../client/lib/path/path.ts';
import {
  doneSteps,
  markDone,
  markSkipped,
  nextLink,
  nextStep,
  skippedSteps,
} from '../../../../client/lib/path/progress.ts';
import { PUZZLES } from '../../../../client/lib/path/puzzles.ts';
import { BRIEFS } from '../../../../client/pages/learn/build/briefs.ts';
import { LINEUP } from '../../../../client/pages/learn/matches/lineup.ts';
import oldProgress from '../../../fixtures/progress-1.json' with { type: 'json' };

const ids = STEPS.map(({ id }) => id);

describe('the path', () => {
  it('has each supplied step exactly once', () => {
    const supplied = [...CHAPTERS, ...BUILDS, ...MATCHES, ...PUZZLES].map(({ id }) => id);
    expect([...ids].sort()).toEqual([...new Set(supplied)].sort());
  });

  it('opens with the first game, and then the reason for sums', () => {
    expect(ids.slice(0, 2)).toEqual(['recover', 'why-sums']);
  });

  it.each([
    ...Object.entries(BRIEFS).map(([id, { model }]) => ({ id, model })),
    ...Object.entries(LINEUP).map(([id, { settings }]) => ({ id, model: settings.model })),
    ...PUZZLES.map(({ id }) => ({ id, model: 'async' as const })),
  ])('has $id after the chapter on its model, $model', ({ id, model }) => {
    const chapter = { batch: 'batch', online: 'online', async: 'finish', strong: 'menu' }[model];
    expect(ids.slice(0, ids.indexOf(id))).toContain(chapter);
  });
});

describe('progress', () => {
  beforeEach(() => {
    for (const key of ['learn.done', 'learn.skipped.v1']) browserStorage.write(key, null);
  });

  it('goes on from the course as it was first stored', () => {
    browserStorage.write('learn.done', JSON.parse(oldProgress['batchgame.v1.learn.done']));
    expect(doneSteps()).toEqual(['recover', 'batch', 'menu']);
    expect(nextStep()?.id).toBe('why-sums');
    expect(nextStep('why-sums')?.id).toBe('online');
  });

  it.each([7, 'recover', { recover: true }, [1, null, 'no-such-step']])('ignores %j', (stored) => {
    browserStorage.write('learn.done', stored);
    expect(doneSteps()).toEqual([]);
  });

  it('leaves a skipped step undone, and comes back to it last', () => {
    markSkipped(ids[0]);
    expect([doneSteps(), skippedSteps(), nextStep()]).toEqual([[], [ids[0]], STEPS[1]]);
    ids.slice(1).forEach(markDone);
    expect(nextStep()).toBe(STEPS[0]);
    markDone(ids[0]);
    expect(skippedSteps()).toEqual([]);
  });

  it('leads to the daily puzzle once every step is done', () => {
    ids.forEach(markDone);
    expect(nextLink().href).toBe('puzzles?daily');
  });
});
