// A process that runs a bot's module, and speaks for it in the same lines as any other program.
import { Console } from 'node:console';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { TURN_VERSION, type Turn } from '../../shared/game/turn.ts';

const { stdin, stdout, stderr } = process;
const url = pathToFileURL(process.argv[2]).href;

function say(value: unknown): void {
  stdout.write(`${JSON.stringify(value) ?? 'null'}\n`);
}

function report(error: unknown): void {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const line = /^:(\d+)/.exec(stack.split(url)[1] ?? '')?.[1];
  say({ error: `${String(error)}${line ? ` (line ${line})` : ''}` });
}

async function serve(): Promise<void> {
  const bot: { default?: (turn: Turn) => unknown; positional?: unknown } = await import(
    /* @vite-ignore */ url
  );
  if (typeof bot.default !== 'function')
    return say({ error: 'Its default export must be a function from a turn to a move.' });
  say({ version: TURN_VERSION, positional: bot.positional === true });
  for await (const line of createInterface({ input: stdin }))
    say(await bot.default(JSON.parse(line)));
}

// Standard output carries the moves, so whatever the module prints goes to standard error.
Object.defineProperty(process, 'stdout', { value: stderr });
Object.assign(console, new Console(stderr));
process.on('uncaughtException', report);
serve().catch(report);
