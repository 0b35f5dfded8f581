import { afterEach, expect, test, vi } from 'vitest';
import { timeLeftText } from '../../../../client/lib/classroom/homework-wording.ts';
import {
  fieldTime,
  isLocalNetwork,
  usualDue,
} from '../../../../client/pages/teacher/homework/terms.ts';

afterEach(() => void vi.unstubAllEnvs());

test('the usual due date is in local time, also across a change of the clocks', () => {
  vi.stubEnv('TZ', 'Europe/Tallinn');
  const due = usualDue(Date.parse('2027-03-25T10:00:00Z'));
  expect(new Date(due).toISOString()).toBe('2027-04-01T20:59:00.000Z');
  expect(fieldTime(due)).toBe('2027-04-01T23:59');
  expect(Date.parse(fieldTime(due))).toBe(due);
});

test('the time left is never rounded up', () => {
  const minutes = [0.9, 1.9, 119.9, 179, 47.9 * 60, 71 * 60];
  expect(minutes.map((each) => timeLeftText(each * 60_000))).toEqual([
    'under a minute',
    '1 minute',
    '119 minutes',
    '2 hours',
    '47 hours',
    '2 days',
  ]);
});

test('an address on a local network is told from a public one', () => {
  const local = ['192.168.1.7', '10.0.0.2', '172.31.0.1', '[fd12::1]', 'laptop', 'laptop.local'];
  const others = ['172.32.0.1', '192.0.2.7', '[2001:db8::1]', 'example.edu', '10.example.edu'];
  expect([...local, ...others].filter(isLocalNetwork)).toEqual(local);
});
