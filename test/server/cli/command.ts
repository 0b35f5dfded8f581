import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../../dist/server/cli.js', import.meta.url));

/** Starts the built command as a process of its own. A string of arguments is split at spaces. */
export function start(args: string | string[], cwd?: string) {
  const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  return spawn(process.execPath, [CLI, ...words], { cwd });
}

async function outcome(child: ReturnType<typeof start>) {
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

export function batchgame(
  args: string | string[],
  { input = '', cwd }: { input?: string; cwd?: string } = {},
) {
  const child = start(args, cwd);
  // A command that refuses its arguments exits without reading.
  child.stdin.on('error', () => undefined).end(input);
  return outcome(child);
}

const ON_TERMINAL = 'import pty, sys; pty.spawn(sys.argv[1:])';

/** All that a command writes to a terminal, which Python supplies. */
export async function onTerminal(args: string, cwd?: string) {
  const words = ['-c', ON_TERMINAL, process.execPath, CLI, ...args.split(' ')];
  const child = spawn('python3', words, { cwd, env: { ...process.env, TERM: 'xterm' } });
  return (await outcome(child)).stdout;
}

/** Runs a command with --json, and parses all of its standard output. */
export async function answer(args: string, input?: string) {
  const { stdout, ...rest } = await batchgame(`${args} --json`, { input });
  return { ...rest, json: JSON.parse(stdout) };
}
