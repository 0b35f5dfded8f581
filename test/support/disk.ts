import { execFileSync, spawnSync } from 'node:child_process';

/** Where CI is set, a missing `prlimit` fails the tests that need it. */
export const NO_PRLIMIT = !process.env.CI && spawnSync('prlimit', ['--version']).status !== 0;

/** Makes every write of a process beyond this offset in a file fail, as on a full disk. */
export function limitFileSize(pid: number, bytes: number | 'unlimited') {
  execFileSync('prlimit', ['--pid', `${pid}`, `--fsize=${bytes}:`]);
}
