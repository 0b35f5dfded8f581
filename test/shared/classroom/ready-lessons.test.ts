import { describe, expect, test } from 'vitest';
import { range } from '../../../shared/base/arrays.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { lessonSchema, type Round } from '../../../shared/classroom/lesson.ts';
import { READY_LESSONS } from '../../../shared/classroom/ready-lessons.ts';
import { meanMark } from '../../../shared/classroom/round-mark.ts';
import { sideOf, SIDES } from '../../../shared/game/move.ts';
import { replay } from '../../../shared/game/record.ts';
import { tableOf } from './play.ts';

/** The marks of students who play like `student`, among classmates who play like `others`. */
function marksIn(round: Round, student: string, others: string, count: number) {
  const table = tableOf(round);
  const { format, side } = round;
  return range(count).map((seed) => {
    if (format === 'vote') {
      const { moves } = table.playOut(side, others, round.opponent, seed);
      const positions = unwrap(replay(table.rules, moves));
      const decisions = moves.flatMap((move, seq) =>
        sideOf(move) === side
          ? { student: 's', seq, move: table.moveOf(student, positions[seq], 'vote', seed, seq) }
          : [],
      );
      return table.markOf(format, side, { moves, decisions }).mark;
    }
    const rival = format === 'pairs' ? others : round.opponent;
    const games = (format === 'pairs' ? SIDES : [side]).map((each) =>
      table.seatedGame(each, table.playOut(each, student, rival, `${each} ${seed}`).moves),
    );
    return table.markOf(format, side, ...games).mark;
  });
}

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
