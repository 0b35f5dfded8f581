import * as z from 'zod/mini';
import { replacedAt } from '../../../shared/base/arrays.ts';
import { browserStorage } from '../../lib/browser/storage.ts';

const KEY = 'hosted';
const ownClassSchema = z.object({
  id: z.string(),
  code: z.string(),
  token: z.string(),
  started: z.number(),
});

/** A class that was started in this browser, or brought to it by the teacher's private link. */
type OwnClass = z.infer<typeof ownClassSchema>;

/** The newest first. */
export function ownClasses(): OwnClass[] {
  const stored = browserStorage.read(KEY);
  return (Array.isArray(stored) ? stored : []).flatMap(
    (entry) => ownClassSchema.safeParse(entry).data ?? [],
  );
}

/** Returns whether the class will outlast a reload. A class that is kept already gets the new token. */
export function keepClass(ownClass: OwnClass): boolean {
  const kept = ownClasses();
  const at = kept.findIndex(({ id }) => id === ownClass.id);
  if (at < 0) return browserStorage.write(KEY, [ownClass, ...kept]);
  return browserStorage.write(KEY, replacedAt(kept, at, { ...kept[at], token: ownClass.token }));
}

const lecternSchema = z.object({ version: z.literal(1), token: z.string() });
/** A view-only token is stored apart, so that it neither replaces a full one nor lists the class. */
const lecternKey = (id: string): string => `lectern.${id}`;

export function keptLecternToken(id: string): string | undefined {
  return lecternSchema.safeParse(browserStorage.read(lecternKey(id))).data?.token;
}

/** Returns whether the token will outlast a reload. */
export function keepLecternToken(id: string, token: string): boolean {
  return browserStorage.write(lecternKey(id), { version: 1, token });
}

export function forgetClass(id: string): void {
  const others = ownClasses().filter((ownClass) => ownClass.id !== id);
  browserStorage.write(KEY, others);
  browserStorage.write(lecternKey(id), null);
}

export function consolePath(id: string): string {
  return `host/${encodeURIComponent(id)}`;
}
