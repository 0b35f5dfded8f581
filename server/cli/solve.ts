import { Option, type Command } from 'commander';
import { LEVELS, type Answer, type Level } from '../../shared/solver/levels.ts';
import { counted } from '../../shared/words.ts';
import { loadSetting } from './input.ts';
import {
  codeCommand,
  examples,
  positiveInteger,
  withBudget,
  type BudgetOptions,
  type CodeOptions,
} from './options.ts';
import { print, printJson } from './output.ts';
import { leftOpen, runTask } from './run.ts';
import { heading, LEVEL_WORDS } from './wording.ts';

interface Options extends CodeOptions, BudgetOptions {
  readonly model: Level;
  readonly t: number;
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
  const { model: level, t } = options;
  const setting = await loadSetting(source, options);
  const property = `${t}-${LEVEL_WORDS[level].adjective}`;
  const verdict: Answer = { holds: null, distance: null };
  const stop = await runTask('solve', {
    setting,
    input: { level, t },
    budget: options,
    onReport: (report) => Object.assign(verdict, report),
    status: () => `deciding whether the code is ${property}`,
  });
  const { holds, distance } = verdict;
  const hasDistance = level === 'online' || level === 'async';
  if (options.json) printJson({ model: level, t, holds, ...(hasDistance && { distance }) });
  else print([heading(setting), ...sentences(verdict, property, hasDistance)]);
  if (holds === null || (hasDistance && !holds && distance === null)) leftOpen(stop, options);
}

export function addSolve(program: Command): void {
  const command = codeCommand(program, 'solve')
    .description('decide whether a code serves t requests in one model')
    .addOption(new Option('--model <level>', 'the model').choices(LEVELS).makeOptionMandatory())
    .requiredOption('-t <requests>', 'the number of requests', positiveInteger)
    .addHelpText(
      'after',
      examples(
        'solve triangle --model async -t 2',
        'solve simplex-4 --model online -t 7 --time 60',
      ),
    );
  withBudget(command).action(solve);
}
