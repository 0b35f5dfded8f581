import { access, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { CommandError, EXIT } from './exit.ts';

function cannotWrite(path: string, error: unknown, status: number): CommandError {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new CommandError(`Cannot write ${path}: ${cause}.`, status);
}

/** Refuses a path before the work for it begins, so that a long search is not lost to a typo. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const found = await stat(path).catch(() => null);
    if (found?.isDirectory()) throw new Error('it is a folder');
    await access(found ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error, EXIT.badInput);
  }
}

/** Writes the whole file or none of it. A pipe or a device cannot be replaced, so it is written to. */
export async function saveText(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = `${target}.${process.pid}.part`;
  try {
    const found = await stat(path).catch(() => null);
    if (found && !found.isFile()) return await writeFile(path, text);
    await writeFile(draft, text);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw cannotWrite(path, error, EXIT.fault);
  }
}
