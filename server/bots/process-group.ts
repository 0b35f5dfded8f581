import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';

/** A program with its arguments, or a line for the shell. */
export type Launch = readonly string[] | string;

export interface ProcessGroup {
  readonly child: ChildProcessWithoutNullStreams;
  /** Ends the program and all that it started. */
  kill(): void;
}

/**
 * A shell script that leaves a watcher in the group, which kills the group when a pipe from this
 * thread closes. The system closes that pipe however the thread ends, even by SIGKILL, when no
 * handler could run.
 */
const WATCHED = '(read -r _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec "$@" 3<&-';

const environment = (): NodeJS.ProcessEnv => ({ ...process.env, PYTHONUNBUFFERED: '1' });

function startOnWindows(launch: Launch): ProcessGroup {
  const options = { env: environment(), windowsHide: true };
  const child =
    typeof launch === 'string'
      ? spawn(launch, { ...options, shell: true })
      : spawn(launch[0], launch.slice(1), options);
  return {
    child,
    kill() {
      if (child.exitCode === null) spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
    },
  };
}

/** Starts a program in a process group of its own, which cannot outlive this thread. */
export function startGroup(launch: Launch): ProcessGroup {
  if (process.platform === 'win32') return startOnWindows(launch);
  const words = typeof launch === 'string' ? ['/bin/sh', '-c', launch] : launch;
  const child = spawn('/bin/sh', ['-c', WATCHED, 'sh', ...words], {
    env: environment(),
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  let killed = false;
  return {
    child,
    kill() {
      // The group is killed only once, because its id may then be reused.
      if (killed || child.pid === undefined) return;
      killed = true;
      try {
        process.kill(-child.pid, 'SIGKILL');
      } catch {
        // The group has ended by itself.
      }
    },
  };
}
