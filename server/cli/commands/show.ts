import { Option, type Command } from 'commander';
import { oneTo } from '../../../shared/base/arrays.ts';
import { matrixOf } from '../../../shared/codes/code.ts';
import { columnLabel } from '../../../shared/codes/labels.ts';
import { FORMATS, writeCode, type Format } from '../../../shared/formats/write.ts';
import { loadSetting } from '../common/files.ts';
import { codeCommand, examples, type CodeOptions } from '../common/options.ts';
import { print, printJson } from '../common/output.ts';
import { heading } from '../common/wording.ts';

const MOST_SERVERS_LISTED = 64;

interface Options extends CodeOptions {
  readonly format?: Format;
}

async function show(source: string, options: Options): Promise<void> {
  const setting = await loadSetting(source, options);
  const { code } = setting;
  if (options.format) return print([writeCode(code, options.format).trimEnd()]);
  if (options.json)
    return printJson({ q: code.field.q, k: code.k, n: code.n, rows: matrixOf(code).rows });
  const [, ...rows] = writeCode(code, 'plain').trimEnd().split('\n');
  const servers = code.n <= MOST_SERVERS_LISTED ? oneTo(code.n) : [];
  // All but the rows is comment, so that the output can be read back.
  print([
    `# ${heading(setting)}`,
    ...rows,
    ...servers.map((server) => `# server ${server} holds ${columnLabel(code, server)}`),
  ]);
}

export function addShow(program: Command): void {
  codeCommand(program, 'show')
    .description("print a code's matrix and what each server holds")
    .addOption(
      new Option('--format <name>', 'print the matrix alone, for another program')
        .choices(FORMATS)
        .conflicts('json'),
    )
    .addHelpText('after', examples('show simplex-3', 'show ternary.txt --field 3 --format sage'))
    .action(show);
}
