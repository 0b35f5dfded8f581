import { Option } from 'commander';
import { counted } from '../../../shared/base/words.ts';
import { LEVELS, type Level } from '../../../shared/game/levels.ts';
import type { Answer } from '../../../shared/solver/decide.ts';
import { propertyWords } from '../../../shared/text/levels.ts';
import { CommandError, orExit } from '../common/exit.ts';
import { checkWritable, loadInstance, saveText } from '../common/files.ts';
import {
  positiveInteger,
  type CliCommand,
  type CodeFlags,
  type LimitFlags,
} from '../common/options.ts';
import { heading, print, printJson, warn } from '../common/output.ts';
import { reportIncomplete, runTasks } from '../common/run-tasks.ts';

interface Options extends CodeFlags, LimitFlags {
  readonly model: Level;
  readonly t: number;
  readonly distinct?: boolean;
  readonly certificate?: string;
}

function sentences({ holds, distance }: Answer, property: string, hasDistance: boolean): string[] {
  if (holds === null) return [`Unknown: the code may or may not be ${property}.`];
  if (holds) return [`Yes: the code is ${property}.`];
  const win =
    distance === null
      ? 'How many moves the adversary needs is unknown.'
      : `The adversary wins in ${counted(distance, 'move')} against the longest defence.`;
  return [`No: the code is not ${property}.`, ...(hasDistance ? [win] : [])];
}

async function solve(source: string, options: Options): Promise<void> {
  const { model, t, distinct, certificate: path } = options;
  if (distinct && model !== 'ml') throw new CommandError('--distinct goes with --model ml.');
  const level = distinct ? 'distinct' : model;
  const instance = await loadInstance(source, options);
  if (path !== undefined) await checkWritable(path);
  const property = propertyWords(level, t);
  let verdict: Answer = { holds: null, distance: null };
  let certificate = '';
  const status = (): string =>
    verdict.holds === null ? `deciding whether the code is ${property}` : 'collecting the evidence';
  const stop = await runTasks({ instance, limits: options, status }, async (ask) => {
    verdict = orExit(await ask('solve', { level, t }));
    if (path === undefined || verdict.holds === null) return;
    const file = await ask('certificateFile', { level, t });
    if (file.ok) certificate = file.value;
  });
  const { holds, distance } = verdict;
  const hasDistance = level === 'online' || level === 'async';
  if (options.json) printJson({ model, distinct, t, holds, ...(hasDistance && { distance }) });
  else print([heading(instance), ...sentences(verdict, property, hasDistance)]);
  if (path !== undefined && certificate) {
    await saveText(path, certificate);
    if (!options.json) print([`The certificate is in ${path}.`]);
  }
  const unwritten = path !== undefined && !certificate;
  if (unwritten) {
    const cause = holds === null ? 'there is no verdict' : 'the evidence did not fit the budget';
    warn(`${path} was not written: ${cause}.`);
  }
  if (unwritten || holds === null || (hasDistance && !holds && distance === null))
    reportIncomplete(stop, options);
}

export function addSolve(program: CliCommand): void {
  program
    .command('solve')
    .codeOptions()
    .description('decide whether a code serves t requests in one model')
    .addOption(new Option('--model <level>', 'the model').choices(LEVELS).makeOptionMandatory())
    .requiredOption('-t <requests>', 'the number of requests', positiveInteger)
    .option('--distinct', 'with ml: allow no service twice')
    .option('--certificate <file>', 'write the evidence, for `batchgame verify`')
    .examples(
      'solve triangle --model async -t 2',
      'solve simplex-4 --model online -t 7 --time 60',
      'solve async-not-strong --model strong -t 3 --certificate no.json',
    )
    .limitOptions()
    .action(solve);
}
