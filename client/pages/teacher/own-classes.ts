import * as z from 'zod/mini';
import { browserStorage } from '../../lib/browser/storage.ts';

const KEY = 'hosted';
const ownClassSchema = z.object({
  id: z.string(),
  code: z.string(),
  token: z.string(),
  started: z.number(),
});

/** A class that was started in this browser. Its token is the teacher's only way to open it. */
type OwnClass = z.infer<typeof ownClassSchema>;

/** The newest first. */
export function ownClasses(): OwnClass[] {
  const stored = browserStorage.read(KEY);
  return (Array.isArray(stored) ? stored : []).flatMap(
    (entry) => ownClassSchema.safeParse(entry).data ?? [],
  );
}

export function keepClass(ownClass: OwnClass): void {
  browserStorage.write(KEY, [ownClass, ...ownClasses()]);
}

export function forgetClass(id: string): void {
  const others = ownClasses().filter((ownClass) => ownClass.id !== id);
  browserStorage.write(KEY, others);
}

export function consolePath(id: string): string {
  return `host/${encodeURIComponent(id)}`;
}
