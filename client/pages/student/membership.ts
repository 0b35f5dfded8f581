// Who this browser is in each class. It keeps one token for a class, and a token stands for one
// person, so the token is dropped before the browser passes to somebody else.

import * as z from 'zod/mini';
import { ok, type Result } from '../../../shared/base/result.ts';
import type { Enrolment, EnrolmentRequest } from '../../../shared/protocol/class-events.ts';
import { browserStorage } from '../../lib/browser/storage.ts';
import { api } from '../../lib/connection/api.ts';

const membershipSchema = z.object({
  class: z.string(),
  code: z.string(),
  token: z.string(),
  /** Set while the teacher has yet to approve this browser as the student of that name. */
  claim: z.optional(z.object({ id: z.string(), name: z.string() })),
});

/** What this browser stores in order to rejoin its class. */
export type Membership = z.infer<typeof membershipSchema>;

/** The student whom a token stands for, or null while it stands for nobody. */
const holderSchema = z.object({
  version: z.literal(1),
  student: z.nullable(z.object({ class: z.string(), name: z.string() })),
});
type Holder = z.infer<typeof holderSchema>;

const KEY = 'student';
const tokenKey = (code: string): string => `${KEY}.${code}`;
const holderKey = (code: string): string => `student-holder.${code}`;

/** The class that this browser is in now. */
export function storedMembership(): Membership | null {
  return membershipSchema.safeParse(browserStorage.read(KEY)).data ?? null;
}

function storedToken(code: string): string | null {
  const stored = browserStorage.read(tokenKey(code));
  return typeof stored === 'string' ? stored : null;
}

/** False once another tab has signed this student out, or let somebody else in. */
export function isCurrent({ code, token }: Membership): boolean {
  return storedToken(code) === token;
}

/**
 * Who last joined the class in this browser. It is `unknown` if there is a token with no record of
 * its student.
 */
export function lastStudent(
  code: string,
): { name: string; membership: Membership } | 'unknown' | null {
  const token = storedToken(code);
  if (!token) return null;
  const holder = holderSchema.safeParse(browserStorage.read(holderKey(code))).data;
  if (!holder) return 'unknown';
  const { student } = holder;
  return student && { name: student.name, membership: { class: student.class, code, token } };
}

function keepToken(code: string, token: string, student: Holder['student']): void {
  browserStorage.write(tokenKey(code), token);
  browserStorage.write(holderKey(code), { version: 1, student });
}

/** Makes this the class that the browser is in, as the student of that name. */
export function keepMembership(membership: Membership, name: string): Membership {
  keepToken(membership.code, membership.token, { class: membership.class, name });
  browserStorage.write(KEY, membership);
  return membership;
}

/** Notes the student's name, which the teacher may have changed. */
export function noteName(membership: Membership, name: string): void {
  const { code, token } = membership;
  if (isCurrent(membership)) keepToken(code, token, { class: membership.class, name });
}

/** The token stays stored, so that the same student can join again and keep their marks. */
export function leaveClass({ token }: Membership): void {
  if (storedMembership()?.token === token) browserStorage.write(KEY, null);
}

/** The token stands for nobody now. It stays stored, because a ban is a ban of the token. */
export function noteClosure(membership: Membership): void {
  leaveClass(membership);
  if (isCurrent(membership)) keepToken(membership.code, membership.token, null);
}

/** After this, only a personal code or the teacher can open the last student's record here. */
export function forgetStudent(code: string): void {
  if (storedMembership()?.code === code) browserStorage.write(KEY, null);
  browserStorage.write(tokenKey(code), null);
  browserStorage.write(holderKey(code), null);
}

/** Plain http has no randomUUID. */
function newToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Joins as the browser's last student, if it has one and no personal code says otherwise. */
export async function enrol(
  request: Omit<EnrolmentRequest, 'token'>,
): Promise<Result<{ membership: Membership; enrolment: Enrolment }>> {
  const { code } = request;
  const send = (token: string): Promise<Result<Enrolment>> =>
    api('classes/join', { ...request, token });
  const stored = storedToken(code);
  const first = stored ?? newToken();
  // The token is stored before it is sent, so that a repeated request enrols only one student.
  if (!stored) keepToken(code, first, null);
  let answer = await send(first);
  if (!answer.ok && answer.error.code === 'token-in-use') answer = await send(newToken());
  if (!answer.ok) return answer;
  const enrolment = answer.value;
  const { token, name } = enrolment;
  const claim = enrolment.claim ? { id: enrolment.claim, name } : undefined;
  const membership = keepMembership({ class: enrolment.class, code, token, claim }, name);
  return ok({ membership, enrolment });
}
