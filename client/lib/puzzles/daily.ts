// The daily puzzle: which one a day has, and the streak. Days are those of UTC, so everyone has the
// same puzzle at the same moment, and neither travel nor summer time repeats or skips one. The
// front page imports this module, so it must not import the generator.

import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { PuzzleName, PuzzleSeries } from '../../../shared/puzzles/name.ts';
import { readAttempt, resultText } from './attempts.ts';

/** A day of UTC, as the number of days since 1 January 1970. */
export type Day = number;

const DAY_MS = 86_400_000;
/** How long after midnight a puzzle that was already open still counts for its day. */
const GRACE_MS = 3_600_000;
/** The squares of a shared result stop at this many misses. */
const MOST_SQUARES = 9;

/** From Sunday to Saturday. Shared links and saved streaks rely on it for every day gone by. */
const WEEK: readonly PuzzleSeries[] = [
  { kind: 'break', grade: 'hard' },
  { kind: 'safe', grade: 'medium' },
  { kind: 'break', grade: 'medium' },
  { kind: 'safe', grade: 'hard' },
  { kind: 'break', grade: 'medium' },
  { kind: 'safe', grade: 'medium' },
  { kind: 'safe', grade: 'hard' },
];

export function dayAt(time: number): Day {
  return Math.floor(time / DAY_MS);
}

export function startOf(day: Day): Date {
  return new Date(day * DAY_MS);
}

/** "2026-12-21". */
function writeDay(day: Day): string {
  return startOf(day).toISOString().slice(0, 10);
}

/** Reads the date in a daily puzzle's address, where no date means today. */
export function readDay(text: string, today: Day): Result<Day, 'unknown-day' | 'future-day'> {
  if (text === '') return ok(today);
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? dayAt(Date.parse(text)) : NaN;
  if (Number.isNaN(day) || writeDay(day) !== text)
    return fail('unknown-day', `The address names no day. Today is written ${writeDay(today)}.`);
  if (day <= today) return ok(day);
  const message = `The puzzle for ${text} is not out yet. By this device’s clock it is ${writeDay(today)} in UTC.`;
  return fail('future-day', message);
}

/** The seed is the date, as in 20261221. */
export function dailyName(day: Day): PuzzleName {
  const seed = Number(writeDay(day).replaceAll('-', ''));
  return { version: 2, ...WEEK[startOf(day).getUTCDay()], seed };
}

/** Whether solving a day's puzzle now is in time, on a page that was opened at `opened`. */
export function isInTime(day: Day, opened: number, now: number): boolean {
  return dayAt(opened) === day && dayAt(now - GRACE_MS) <= day;
}

/** Whether a day adds to a streak: its puzzle was solved in time, without the answers. */
function counts(day: Day): boolean {
  const { onItsDay, peeked } = readAttempt(dailyName(day));
  return onItsDay && !peeked;
}

function streakEnding(day: Day): number {
  let length = 0;
  while (counts(day - length)) length++;
  return length;
}

/** The days in a row that count. Yesterday's streak stands for as long as today can extend it. */
export function streakOn(today: Day): number {
  const { solved, peeked } = readAttempt(dailyName(today));
  return streakEnding(solved || peeked ? today : today - 1);
}

/** "3-day streak". */
export function streakText(length: number): string {
  return `${length}-day streak`;
}

/** The result of a solved day, to send to others. It says nothing about the moves. */
export function sharedResult(day: Day, site: URL): string {
  const attempt = readAttempt(dailyName(day));
  const squares =
    '🟥'.repeat(Math.min(attempt.misses, MOST_SQUARES)) + (attempt.peeked ? '👀' : '🟩');
  const streak = streakEnding(day);
  return [
    `batchgame daily puzzle, ${writeDay(day)}`,
    `${squares} ${resultText(attempt)}${attempt.onItsDay ? '' : ', not on its day'}`,
    ...(streak > 0 ? [streakText(streak)] : []),
    new URL(`puzzles?daily=${writeDay(day)}`, site).href,
  ].join('\n');
}
