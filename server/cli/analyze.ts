import { InvalidArgumentError, type Command } from 'commander';
import { LEVELS, type Bounds, type Level, type LevelBounds } from '../../shared/solver/levels.ts';
import { loadSetting } from './input.ts';
import {
  codeCommand,
  examples,
  withBudget,
  type BudgetOptions,
  type CodeOptions,
} from './options.ts';
import { print, printJson, table } from './output.ts';
import { leftOpen, runTask } from './run.ts';
import { heading, LEVEL_WORDS } from './wording.ts';

interface Options extends CodeOptions, BudgetOptions {
  readonly levels?: readonly Level[];
}

function levelList(text: string): Level[] {
  const names = text.split(',').map((name) => name.trim());
  const stray = names.find((name) => !LEVELS.some((level) => level === name));
  if (stray === undefined) return LEVELS.filter((level) => names.includes(level));
  throw new InvalidArgumentError(`"${stray}" is not one of ${LEVELS.join(', ')}.`);
}

async function analyze(source: string, options: Options): Promise<void> {
  const setting = await loadSetting(source, options);
  const { levels = LEVELS } = options;
  const known: LevelBounds = {};
  // Every request takes a server, which bounds a level before the solver has said anything.
  const bounds = (level: Level): Bounds => known[level] ?? { min: 0, max: setting.code.n };
  const isOpen = (level: Level): boolean => bounds(level).min < bounds(level).max;
  const value = (level: Level): string =>
    isOpen(level) ? `${bounds(level).min} to ${bounds(level).max}` : `${bounds(level).min}`;
  const stop = await runTask('analyze', {
    setting,
    input: levels,
    budget: options,
    onReport: (report) => Object.assign(known, report),
    status: () => levels.map((level) => `${level} ${value(level)}`).join(', '),
  });
  if (options.json) {
    printJson({ levels: Object.fromEntries(levels.map((level) => [level, bounds(level)])) });
  } else {
    const rows = levels.map((level) => [level, value(level), LEVEL_WORDS[level].serves]);
    print([heading(setting), ...table(rows)]);
  }
  if (levels.some(isOpen)) leftOpen(stop, options);
}

export function addAnalyze(program: Command): void {
  const command = codeCommand(program, 'analyze')
    .description('find the most requests that a code serves at each level')
    .option('--levels <list>', `some of ${LEVELS.join(',')} (default: all)`, levelList)
    .addHelpText(
      'after',
      examples('analyze simplex-3', 'analyze code.txt --levels pir,batch --time 10'),
    );
  withBudget(command).action(analyze);
}
