// Writes the static site into a folder that may hold other files. A manifest there has the hash of
// each file that was written, and only a file that still has its hash is ever replaced or removed.

import { createHash } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { fail, ok, type Result } from '../../shared/base/result.ts';
import { writeAtomically } from '../base/atomic-write.ts';

/** The content of each file, by its path in the site. */
export type SiteFiles = ReadonlyMap<string, string | Buffer>;

export const MANIFEST = 'batchgame-site.json';

/** The site works without these, so the folder's owner may have their own. */
const OPTIONAL = ['404.html', '.nojekyll'];
/** These mark the root of another site, whose front page our index.html would hide. */
const OTHER_SITES = ['index.htm', 'index.md', 'index.php'];

/** No part of it is `..`, so it stays inside the folder. */
const innerPath = z.string().refine((path) => !path.split(/[/\\]/).includes('..'));
const manifestSchema = z.object({
  version: z.literal(1),
  files: z.record(innerPath, z.hash('sha256')),
});
type Hashes = z.infer<typeof manifestSchema>['files'];

/** Git on Windows changes the ends of lines, which is no edit. */
function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content.toString().replaceAll('\r\n', '\n')).digest('hex');
}

/** Undefined if nothing is there, and the empty string for a folder or a link. */
function hashAt(path: string): string | undefined {
  const found = lstatSync(path, { throwIfNoEntry: false });
  return found && (found.isFile() ? hashOf(readFileSync(path)) : '');
}

function earlierFiles(folder: string): Result<Hashes> {
  const path = join(folder, MANIFEST);
  if (!existsSync(path)) return ok({});
  const text = readFileSync(path, 'utf8');
  try {
    return ok(manifestSchema.parse(JSON.parse(text)).files);
  } catch {
    const problem = `${path} is damaged, or was written by a later batchgame`;
    return fail('bad-manifest', `${problem}. Choose another folder.`);
  }
}

/** A file that stands where one of these paths needs a folder. */
function fileInPlaceOfFolder(folder: string, paths: readonly string[]): string | undefined {
  return [folder, ...paths.map((path) => dirname(join(folder, path)))].find(
    (path) => existsSync(path) && !statSync(path).isDirectory(),
  );
}

interface WrittenSite {
  readonly files: readonly string[];
  /** The optional files that were left out, because the folder has its own. */
  readonly kept: readonly string[];
}

/** Checks the whole folder before it changes anything there. Throws if the file system fails. */
export async function writeSite(folder: string, site: SiteFiles): Promise<Result<WrittenSite>> {
  const paths = [...site.keys()];
  const file = fileInPlaceOfFolder(folder, paths);
  if (file) return fail('not-a-folder', `${file} is a file, and the site needs a folder there.`);
  const earlier = earlierFiles(folder);
  if (!earlier.ok) return earlier;

  const hashes: Hashes = Object.fromEntries([...site].map(([path, text]) => [path, hashOf(text)]));
  // A file that has the new content may be left from a run that was interrupted.
  const foreign = [...OTHER_SITES, ...paths].filter(
    (path) => ![undefined, earlier.value[path], hashes[path]].includes(hashAt(join(folder, path))),
  );
  const blocking = foreign.find((path) => !OPTIONAL.includes(path));
  if (blocking) {
    const why =
      blocking in earlier.value
        ? 'has changed since batchgame wrote it'
        : 'was not written by batchgame';
    const advice = 'Nothing was written. Move that file away, or choose another folder.';
    return fail('foreign-file', `${join(folder, blocking)} ${why}. ${advice}`);
  }

  const written = [...site].filter(([path]) => !foreign.includes(path));
  for (const [path, content] of written) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    await writeAtomically(join(folder, path), content);
  }
  for (const [path, hash] of Object.entries(earlier.value)) {
    if (!site.has(path) && hashAt(join(folder, path)) === hash) rmSync(join(folder, path));
  }
  const files = Object.fromEntries(written.map(([path]) => [path, hashes[path]]));
  await writeAtomically(
    join(folder, MANIFEST),
    `${JSON.stringify({ version: 1, files }, null, 2)}\n`,
  );
  return ok({ files: [...Object.keys(files), MANIFEST], kept: foreign });
}
