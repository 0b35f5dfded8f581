import { InvalidArgumentError, type Command } from 'commander';
import { DEFAULT_BYTES } from '../../../shared/base/meter.ts';
import type { SetRule } from '../../../shared/codes/set-rule.ts';
import { LEVELS, type Level } from '../../../shared/game/levels.ts';
import { readShard, type Shard } from '../../runs/shard.ts';

export interface CodeFlags {
  readonly field?: number;
  readonly parityCheck?: boolean;
  readonly sets: SetRule;
  readonly json?: boolean;
}

export interface LimitFlags {
  /** Seconds. */
  readonly time?: number;
  /** Megabytes. */
  readonly memory: number;
}

export const MEGABYTE = 2 ** 20;

export function positiveInteger(text: string): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 999999999.');
}

export function seconds(text: string): number {
  if (text.trim() && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds, such as 30 or 0.5.');
}

export function setRule(text: string): SetRule {
  if (text === 'all' || text === 'simple') return text;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError(
    'It must be all, simple, or the most servers that a set may have.',
  );
}

export function levelList(text: string): Level[] {
  const names = text.split(',').map((name) => name.trim());
  const stray = names.find((name) => !LEVELS.some((level) => level === name));
  if (stray === undefined) return LEVELS.filter((level) => names.includes(level));
  throw new InvalidArgumentError(`"${stray}" is not one of ${LEVELS.join(', ')}.`);
}

/** A command that takes a code. Its action gets the argument and `CodeFlags`. */
export function codeCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<code>', 'a name from `batchgame codes`, a matrix file, or - for standard input')
    .option('--field <q>', 'the size of the field, unless it is 2 or in the file', positiveInteger)
    .option('--parity-check', 'the matrix holds parity checks: derive a generator')
    .option('--sets <rule>', 'the legal sets: all, simple, or a largest size', setRule, 'all')
    .option('--json', 'print one JSON value');
}

/** Adds `LimitFlags`. */
export function withLimitFlags(command: Command): Command {
  return command
    .option('--time <seconds>', 'stop after this long and print what is known', seconds)
    .option(
      '--memory <MB>',
      "bound the search's tables",
      positiveInteger,
      DEFAULT_BYTES / MEGABYTE,
    );
}

/** The end of a command's --help. */
export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  batchgame ${line}`).join('\n')}`;
}

/** The options of a long command that is cut into units of work. */
export interface RunFlags {
  readonly jobs?: number;
  readonly time?: number;
  readonly out?: string;
  readonly shard?: Shard;
}

function shard(text: string): Shard {
  const read = readShard(text);
  if (read.ok) return read.value;
  throw new InvalidArgumentError(read.error.message);
}

/** Adds `RunFlags`, and --json. */
export function withRunFlags(command: Command): Command {
  return command
    .option('--jobs <n>', 'threads (default: one a core)', positiveInteger)
    .option('--time <seconds>', 'stop after this long and print what is known', seconds)
    .option('--out <dir>', 'save the run and its results here, or resume the run that is here')
    .option('--shard <i/n>', 'do only this part of the run', shard)
    .option('--json', 'print one JSON value');
}
