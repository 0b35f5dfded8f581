// An assignment's terms as a form holds them, and the address at which it is shared.

import type { Assignment } from '../../../../shared/classroom/homework.ts';

/** A time as a `datetime-local` field holds it: to the minute, in this computer's time zone. */
export function fieldTime(time: number): string {
  const offsetMs = new Date(time).getTimezoneOffset() * 60_000;
  return new Date(time - offsetMs).toISOString().slice(0, 16);
}

/** The last minute of the day a week from now. */
export function usualDue(now: number): number {
  const due = new Date(now);
  due.setDate(due.getDate() + 7);
  return due.setHours(23, 59, 0, 0);
}

/** It is short, since it is part of the link and of the heading in the gradebook's files. */
export function newAssignmentId(taken: readonly Assignment[]): string {
  const digits = crypto.getRandomValues(new Uint8Array(5));
  const id = `hw-${Array.from(digits, (digit) => (digit % 36).toString(36)).join('')}`;
  return taken.some((each) => each.id === id) ? newAssignmentId(taken) : id;
}

const PRIVATE_IPV4 =
  /^(10\.\d+|192\.168|172\.(1[6-9]|2\d|3[01])|169\.254|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\.\d+\.\d+$/;
const PRIVATE_IPV6 = /^\[(f[cd]..|fe[89ab].):/;
const PRIVATE_NAME = /^[\w-]+$|\.(local|lan|home|internal|home\.arpa)\.?$/;

/** Whether a host can be reached only from its own network. */
export function isLocalNetwork(hostname: string): boolean {
  return [PRIVATE_IPV4, PRIVATE_IPV6, PRIVATE_NAME].some((pattern) => pattern.test(hostname));
}
