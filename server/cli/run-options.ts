import { InvalidArgumentError, type Command } from 'commander';
import { positiveInteger, seconds } from './options.ts';
import { readShard, type Shard } from '../runs/shard.ts';

/** The options of a long command that is cut into units of work. */
export interface RunOptions {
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

/** Adds `RunOptions`, and --json. */
export function withRunOptions(command: Command): Command {
  return command
    .option('--jobs <n>', 'threads (default: one a core)', positiveInteger)
    .option('--time <seconds>', 'stop after this long and print what is known', seconds)
    .option('--out <dir>', 'save the run and its results here, or resume the run that is here')
    .option('--shard <i/n>', 'do only this part of the run', shard)
    .option('--json', 'print one JSON value');
}
