import { describe, expect, test } from 'vitest';
import { lessonSchema } from '../../../shared/classroom/lesson.ts';
import { READY_LESSONS } from '../../../shared/classroom/ready-lessons.ts';
import { meanMark } from '../../../shared/classroom/round-mark.ts';
import { marksIn } from './play.ts';

describe.each(READY_LESSONS)('the ready lesson "$title"', (lesson) => {
  test('is a valid lesson, whose every round has an intro and a question', () => {
    expect(lessonSchema.parse(lesson)).toEqual(lesson);
    for (const { intro, question } of lesson.rounds) expect(intro && question).toMatch(/\?$/);
  });

  test('gives best play full marks in every round', () => {
    for (const round of lesson.rounds)
      expect(marksIn(round, 'perfect', 'perfect', 3)).toEqual([1, 1, 1]);
  });

  test.each(['any', 'perfect'])('gives random play under 0.6, among %s players', (others) => {
    const means = lesson.rounds.map((round) => meanMark(marksIn(round, 'any', others, 60))!);
    expect(meanMark(means)).toBeLessThan(0.6);
    // A weak partner makes a round easier, so each round is held to this among strong ones only.
    if (others === 'perfect') expect(Math.max(...means)).toBeLessThan(0.7);
  });
});
