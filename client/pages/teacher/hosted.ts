import * as z from 'zod/mini';
import { browserShelf } from '../../lib/browser/storage.ts';

const KEY = 'hosted';
const hostedSchema = z.object({
  id: z.string(),
  code: z.string(),
  token: z.string(),
  started: z.number(),
});

/** A class that was started in this browser. Its token is the teacher's only key. */
export type Hosted = z.infer<typeof hostedSchema>;

/** The newest first. */
export function hostedClasses(): Hosted[] {
  const stored = browserShelf.read(KEY);
  return (Array.isArray(stored) ? stored : []).flatMap(
    (entry) => hostedSchema.safeParse(entry).data ?? [],
  );
}

export function keepClass(hosted: Hosted): void {
  browserShelf.write(KEY, [hosted, ...hostedClasses()]);
}

export function forgetClass(id: string): void {
  const others = hostedClasses().filter((hosted) => hosted.id !== id);
  browserShelf.write(KEY, others);
}

export function consolePath(id: string): string {
  return `host/${encodeURIComponent(id)}`;
}
