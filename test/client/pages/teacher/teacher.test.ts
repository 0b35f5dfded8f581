import { describe, expect, it } from 'vitest';
import { reachableRoots } from '../../../../client/lib/connection/join-address.ts';
import {
  attendedGames,
  presence,
  progress,
  turnout,
} from '../../../../client/pages/teacher/attendance.ts';
import { lessonText, readLesson } from '../../../../client/pages/teacher/lesson-file.ts';
import { comparison } from '../../../../client/pages/teacher/results.ts';
import { slideBeside } from '../../../../client/pages/teacher/slides.ts';
import { tileStatuses } from '../../../../client/pages/teacher/wall.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { READY_LESSON } from '../../../../shared/classroom/ready-lessons.ts';
import type { Debrief, TeacherView } from '../../../../shared/classroom/views.ts';
import { START } from '../../../../shared/game/position.ts';
import { checkRules } from '../../../../shared/game/rules.ts';

describe('the address in the QR code', () => {
  const networks = ['http://192.0.2.7:3000'];

  it.each(['localhost', 'a.localhost', '127.0.0.1', '127.8.0.2', '0.0.0.0', '[::1]', '[::]'])(
    'is never %s',
    (host) => {
      const root = new URL(`http://${host}:3000/game/`);
      expect(reachableRoots(root, networks)).toEqual(['http://192.0.2.7:3000/game/']);
      expect(reachableRoots(root, [])).toEqual([]);
    },
  );

  it('is the page’s own anywhere else', () => {
    const root = 'https://localhost.example/';
    expect(reachableRoots(new URL(root), networks)).toEqual([root]);
  });
});

describe('a lesson file', () => {
  const lesson = { ...READY_LESSON, title: 'Leçon "一"' };
  const [first] = lesson.rounds;

  it.each(['utf8', 'utf16le'] as const)('is read back from %s with a byte order mark', (coding) => {
    const bytes = Buffer.from(`\ufeff${lessonText(lesson).replaceAll('\n', '\r\n')}`, coding);
    expect(unwrap(readLesson(bytes))).toEqual(lesson);
  });

  it.each([
    [' ', 'is empty'],
    ['{"rounds": [', 'this is not'],
    ['null', 'no "rounds"'],
    [{ ...lesson, version: 2 }, 'version is 2'],
    [{ ...lesson, rounds: [] }, '"rounds" is not valid'],
    [{ ...lesson, rounds: [first, { ...first, t: '2' }] }, 'Round 2: "t" is not valid'],
    [{ ...lesson, rounds: [{ ...first, code: { q: 2, rows: [Array(6e5).fill(1)] } }] }, '1 MB'],
  ])('is refused with its cause (%#)', (content, cause) => {
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    const error = { message: expect.stringContaining(cause) };
    expect(readLesson(Buffer.from(text))).toMatchObject({ error });
  });
});

it('sets a round beside the same code in the other model, online first', () => {
  const [online, async, , other] = READY_LESSON.rounds;
  const debriefs = [async, other, online, async].map((round, i) => ({ round, run: i + 1 }));
  const runs = (run: number) => comparison(debriefs as Debrief[], run).map((each) => each.run);
  expect([1, 2, 3, 4, 5].map(runs)).toEqual([[1], [2], [3, 1], [3, 4], []]);
});

it('puts those who are away or stuck first on the wall', () => {
  const rules = unwrap(checkRules(READY_LESSON.rounds[0]));
  const tile = (id: string, waitedMs: number, change: object) => ({
    id,
    waitedMs,
    position: { ...START, ...change },
    sides: { adversary: { student: null }, player: { student: id } },
  });
  const wall = [
    tile('done', 1e6, { ending: { winner: 'player' } }),
    tile('waiting for the bot', 1e6, {}),
    tile('slow', 40_000, { pending: [1] }),
    tile('gone', 0, {}),
  ];
  const students = wall.map(({ id }) => ({ id, present: !['gone', 'done'].includes(id) }));
  const states = (paused: boolean, ageMs: number) =>
    tileStatuses({ wall, students, paused } as unknown as TeacherView, rules, ageMs).map(
      ({ state }) => state,
    );
  expect(states(false, 10_000)).toEqual(['away', 'stuck', 'playing', 'over']);
  expect(states(false, 0)).toEqual(['away', 'playing', 'playing', 'over']);
  expect(states(true, 10_000)).toEqual(states(false, 0));
});

it('counts the students who are present, and no roster entry as away', () => {
  const students = [
    { id: 'here', joined: true, present: true },
    { id: 'gone', joined: true, present: false },
    { id: 'listed', joined: false, present: false },
  ];
  const wall = ['here', 'gone'].map((student) => ({
    position: START,
    sides: { adversary: { student: null }, player: { student } },
  }));
  const view = { students, wall, predictions: { yes: 0, no: 0 } } as unknown as TeacherView;
  expect(presence(view)).toBe('1 student here, 1 away');
  expect(turnout(view)).toBe('0 of 1 have answered');
  expect(turnout({ ...view, predictions: { yes: 1, no: 1 } })).toBe('2 of 2 have answered');
  expect(progress(attendedGames(view))).toBe('0 of 1 game finished');
});

it('turns through a debrief from its summary to its question, and back the same way', () => {
  const slip = { seq: 1, record: { moves: [{}, {}, {}] } };
  const debriefs = [{ run: 1, round: READY_LESSON.rounds[0], slip }] as unknown as Debrief[];
  let slide: TeacherView['slide'] = null;
  function turnToEnd(direction: 1 | -1) {
    const seen = [];
    for (;;) {
      const next = slideBeside({ phase: 'debrief', run: 1, debriefs, slide }, direction);
      if (!next) return seen;
      slide = next;
      seen.push(next.part === 'slip' ? next.move : next.part);
    }
  }
  expect(turnToEnd(1)).toEqual([1, 2, 3, 'question']);
  expect(turnToEnd(-1)).toEqual([3, 2, 1, 'summary']);
});
