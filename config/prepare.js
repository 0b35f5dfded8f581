// npm runs this after installing in a clone, and before packing or installing from git.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, install, isInstalled, PACKAGE, ROOT, sourcesOf, staleEnds } from './project.js';

/**
 * `npm ci --omit=dev` and `npm install -g` of a git URL bring no build tools. Borrowing them in a
 * copy leaves node_modules as the user asked for it.
 * @param {import('./project.js').End[]} ends
 */
function buildInCopy(ends) {
  const copy = mkdtempSync(join(tmpdir(), 'batchgame-build-'));
  try {
    for (const path of new Set(['.npmrc', ...ends.flatMap(sourcesOf)])) {
      cpSync(join(ROOT, path), join(copy, path), { recursive: true });
    }
    if (!install(copy) || !ends.every((end) => build(end, copy))) return false;
    for (const end of ends) rmSync(join(ROOT, 'dist', end), { recursive: true, force: true });
    cpSync(join(copy, 'dist'), join(ROOT, 'dist'), { recursive: true });
    return true;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

const ends = staleEnds(PACKAGE);
if (ends.length > 0) {
  const built = isInstalled({ dev: true }) ? ends.every((end) => build(end)) : buildInCopy(ends);
  if (!built) process.exitCode = 1;
}
