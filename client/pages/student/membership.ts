import { ok, type Result } from '../../../shared/base/result.ts';
import type { Enrolment } from '../../../shared/protocol/class-events.ts';
import { browserStorage } from '../../lib/browser/storage.ts';
import { api } from '../../lib/connection/api.ts';

/** What brings this browser back to its class. */
export interface Membership {
  readonly class: string;
  readonly code: string;
  readonly token: string;
}

const KEY = 'student';

export function keptMembership(): Membership | null {
  const kept = Object(browserStorage.read(KEY));
  return ['class', 'code', 'token'].every((field) => typeof kept[field] === 'string') ? kept : null;
}

/** The token stays, so that the same code leads back to the same name and score. */
export function forgetMembership(): void {
  browserStorage.write(KEY, null);
}

/** Kept before the server hears of it, so asking twice enrols one student. */
function tokenFor(code: string): string {
  const key = `${KEY}.${code}`;
  const kept = browserStorage.read(key);
  if (typeof kept === 'string') return kept;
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
