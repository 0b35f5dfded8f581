import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../../support/server.ts';

export const example = (name: string) =>
  fileURLToPath(new URL(`../../../docs/examples/${name}`, import.meta.url));

/** A file that is removed when the current test ends. */
export function botFile(name: string, source: string): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, source, { mode: 0o755 });
  return path;
}

/** A zombie has ended, though nobody has collected it yet. */
export function isRunning(pid: number): boolean {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', `${pid}`], { encoding: 'utf8' });
  return /^[^Z]/.test(stdout.trim());
}

/** A bot that starts a child, writes both ids to `bot.mjs.pids`, and never answers. */
export const STUCK_PARENT = `
  import { spawn } from 'node:child_process';
  import { writeFileSync } from 'node:fs';
  const child = spawn('sleep', ['300'], { stdio: 'inherit' });
  writeFileSync(process.argv[2] + '.pids', JSON.stringify([process.pid, child.pid]));
  export default () => { for (;;); };`;
