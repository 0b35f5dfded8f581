import { beforeEach, describe, expect, it, vi } from 'vitest';
import { solvedPuzzleSteps } from '../../../../client/lib/path/puzzles.ts';
import {
  readAttempt,
  recordMiss,
  recordPeek,
  recordSolved,
} from '../../../../client/lib/puzzles/attempts.ts';
import {
  dailyName,
  dayAt,
  isInTime,
  readDay,
  sharedResult,
  streakOn,
} from '../../../../client/lib/puzzles/daily.ts';
import { nextPuzzle } from '../../../../client/lib/puzzles/series.ts';
import { range } from '../../../../shared/base/arrays.ts';
import { writeName } from '../../../../shared/puzzles/name.ts';

const at = Date.parse;
const MONDAY = dayAt(at('2026-12-21T12:00Z'));
const SITE = new URL('https://example.org/course/');
const solve = (day: number, inTime = true) => recordSolved(dailyName(day), inTime);

const stored = new Map<string, string>();
const store = (key: string, text: string) => stored.set(`batchgame.v1.${key}`, text);
vi.stubGlobal('localStorage', {
  getItem: (key: string) => stored.get(key) ?? null,
  setItem: (key: string, text: string) => stored.set(key, text),
});
beforeEach(() => stored.clear());

describe('a day', () => {
  it('changes at midnight in UTC, wherever the reader is', () => {
    expect(dayAt(at('2026-12-22T12:59:59+13:00'))).toBe(MONDAY);
    expect(dayAt(at('2026-12-21T16:00:00-08:00'))).toBe(MONDAY + 1);
  });

  it('keeps its puzzle', () => {
    expect(range(7).map((i) => writeName(dailyName(MONDAY + i)))).toEqual([
      'v2-safe-medium-20261221',
      'v2-break-medium-20261222',
      'v2-safe-hard-20261223',
      'v2-break-medium-20261224',
      'v2-safe-medium-20261225',
      'v2-safe-hard-20261226',
      'v2-break-hard-20261227',
    ]);
  });

  it.each([
    ['', { value: MONDAY }],
    ['2026-12-20', { value: MONDAY - 1 }],
    ['2026-12-22', { error: { code: 'future-day' } }],
    ['2026-02-30', { error: { code: 'unknown-day' } }],
    ['2026-13-01', { error: { code: 'unknown-day' } }],
    ['today', { error: { code: 'unknown-day' } }],
  ])('is read from "%s"', (text, result) => {
    expect(readDay(text, MONDAY)).toMatchObject(result);
  });

  it.each([
    ['2026-12-21T23:50Z', '2026-12-22T00:20Z', true],
    ['2026-12-21T23:50Z', '2026-12-22T08:00Z', false],
    ['2026-12-22T00:10Z', '2026-12-22T00:20Z', false],
  ])('opened at %s and solved at %s is in time: %s', (opened, now, inTime) => {
    expect(isInTime(MONDAY, at(opened), at(now))).toBe(inTime);
  });
});

describe('a streak', () => {
  beforeEach(() => [MONDAY - 2, MONDAY - 1].forEach((day) => solve(day)));

  it('stands until a whole day is missed, and grows despite misses', () => {
    expect([streakOn(MONDAY), streakOn(MONDAY + 1)]).toEqual([2, 0]);
    recordMiss(dailyName(MONDAY));
    solve(MONDAY);
    expect(streakOn(MONDAY)).toBe(3);
  });

  it('ends when the answers are shown', () => {
    recordPeek(dailyName(MONDAY));
    expect(streakOn(MONDAY)).toBe(0);
    solve(MONDAY);
    expect(streakOn(MONDAY)).toBe(0);
    expect(sharedResult(MONDAY, SITE)).toContain('👀 Solved with the answers shown');
  });

  it('is not mended by solving a missed day later', () => {
    solve(MONDAY + 1);
    solve(MONDAY, false);
    expect(streakOn(MONDAY + 1)).toBe(1);
    expect(sharedResult(MONDAY, SITE)).toContain('not on its day');
  });

  it('outlives a clock that was wrong for a while', () => {
    solve(MONDAY + 400);
    solve(MONDAY - 400);
    expect(streakOn(MONDAY)).toBe(2);
  });

  it('is shared with the tries and a link, and a second go changes nothing', () => {
    recordMiss(dailyName(MONDAY));
    solve(MONDAY);
    recordMiss(dailyName(MONDAY));
    recordPeek(dailyName(MONDAY));
    expect(sharedResult(MONDAY, SITE).split('\n')).toEqual([
      'batchgame daily puzzle, 2026-12-21',
      '🟥🟩 Solved in 2 tries',
      '3-day streak',
      'https://example.org/course/puzzles?daily=2026-12-21',
    ]);
  });
});

describe('what is stored', () => {
  const key = 'puzzles.attempt.v2-safe-medium-20261221';

  it('is read in version 1', () => {
    store(key, '{"version":1,"misses":2,"peeked":false,"solved":true,"onItsDay":true}');
    expect([readAttempt(dailyName(MONDAY)).misses, streakOn(MONDAY)]).toEqual([2, 1]);
  });

  it.each(['{', '7', '[]', '{"version":1,"misses":-1,"solved":true}', '{"version":2,"misses":1}'])(
    'counts as untried if it is %s, and spoils no other day',
    (text) => {
      solve(MONDAY - 1);
      store(key, text);
      expect(readAttempt(dailyName(MONDAY))).toMatchObject({ misses: 0, solved: false });
      expect(streakOn(MONDAY)).toBe(1);
    },
  );

  it('keeps the progress that was saved before there was a path', () => {
    store('puzzles.break.hard', '4');
    store('puzzles.safe.easy', '"four"');
    expect(solvedPuzzleSteps()).toEqual(['puzzle-break-hard']);
    expect(nextPuzzle({ kind: 'break', grade: 'hard' }).seed).toBe(5);
    expect(nextPuzzle({ kind: 'safe', grade: 'easy' }).seed).toBe(1);
  });
});
