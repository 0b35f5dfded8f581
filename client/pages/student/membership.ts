import { ok, type Result } from '../../../shared/base/result.ts';
import type { Enrolment } from '../../../shared/protocol/class-events.ts';
import { browserStorage } from '../../lib/browser/storage.ts';
import { api } from '../../lib/connection/api.ts';

/** What this browser stores in order to rejoin its class. */
export interface Membership {
  readonly class: string;
  readonly code: string;
  readonly token: string;
}

const KEY = 'student';

export function storedMembership(): Membership | null {
  const stored = Object(browserStorage.read(KEY));
  return ['class', 'code', 'token'].every((field) => typeof stored[field] === 'string')
    ? stored
    : null;
}

/** The class's token stays stored, so that joining again restores the name and score. */
export function forgetMembership(): void {
  browserStorage.write(KEY, null);
}

/** The token is stored before it is sent, so that a repeated request enrols only one student. */
function tokenFor(code: string): string {
  const key = `${KEY}.${code}`;
  const stored = browserStorage.read(key);
  if (typeof stored === 'string') return stored;
  // Plain http has no randomUUID.
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const token = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  browserStorage.write(key, token);
  return token;
}

export async function enrol(code: string, name: string): Promise<Result<Membership>> {
  const answer = await api<Enrolment>('classes/join', { code, name, token: tokenFor(code) });
  if (!answer.ok) return answer;
  const membership = { class: answer.value.class, code, token: answer.value.token };
  browserStorage.write(KEY, membership);
  return ok(membership);
}
