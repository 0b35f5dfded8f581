// Decides how a bot's file or command is run.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail, ok, type Result } from '../../shared/base/result.ts';
import { MODULE_RUNNER } from '../base/paths.ts';
import type { Launch } from './process-group.ts';

const ON_WINDOWS = process.platform === 'win32';

function isInstalled(program: string): boolean {
  if (program.includes('/')) return existsSync(program);
  return (process.env.PATH ?? '')
    .split(delimiter)
    .some((folder) => existsSync(join(folder, program)));
}

/** The interpreter that a script's first line names, if this machine has it. Otherwise the usual one. */
function pythonFor(path: string): string[] {
  if (ON_WINDOWS) return ['python'];
  const line = /^#!(.+)/.exec(readFileSync(path, 'utf8'))?.[1] ?? '';
  const words = line.trim().split(/\s+/);
  const named = basename(words[0]) === 'env' ? words.slice(words[1] === '-S' ? 2 : 1) : words;
  return named[0] && isInstalled(named[0]) ? named : ['python3'];
}

export function launchOf(spec: string): Result<Launch> {
  if (spec.startsWith('cmd:')) return ok(spec.slice('cmd:'.length));
  const path = resolve(spec);
  try {
    if (!statSync(path).isFile()) return fail('unknown-bot', `The bot ${spec} is not a file.`);
    if (/\.py$/i.test(path)) return ok([...pythonFor(path), path]);
  } catch (error) {
    if (existsSync(path))
      return fail('unknown-bot', `Cannot read ${spec}: ${(error as Error).message}.`);
    return fail('unknown-bot', `There is no file ${spec}. For a command, write "cmd:${spec}".`);
  }
  if (/\.[cm]?js$/i.test(path)) return ok([process.execPath, MODULE_RUNNER, path]);
  if (/\.[cm]?ts$/i.test(path)) {
    // Node 20 cannot run TypeScript by itself.
    const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
    return ok([process.execPath, '--import', loader, MODULE_RUNNER, path]);
  }
  // Node starts a batch file only through the shell.
  return ok(ON_WINDOWS && /\.(bat|cmd)$/i.test(path) ? `"${path}"` : [path]);
}
