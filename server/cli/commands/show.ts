import { Option } from 'commander';
import { oneTo } from '../../../shared/base/arrays.ts';
import { matrixOf } from '../../../shared/codes/code.ts';
import { columnLabel } from '../../../shared/codes/labels.ts';
import { MATRIX_FORMATS, writeCode, type MatrixFormat } from '../../../shared/formats/write.ts';
import { loadInstance } from '../common/files.ts';
import type { CliCommand, CodeFlags } from '../common/options.ts';
import { heading, print, printJson } from '../common/output.ts';

const MOST_SERVERS_LISTED = 64;

interface Options extends CodeFlags {
  readonly format?: MatrixFormat;
}

async function show(source: string, options: Options): Promise<void> {
  const instance = await loadInstance(source, options);
  const { code } = instance;
  if (options.format) return print([writeCode(code, options.format).trimEnd()]);
  if (options.json)
    return printJson({ q: code.field.q, k: code.k, n: code.n, rows: matrixOf(code).rows });
  const [, ...rows] = writeCode(code, 'plain').trimEnd().split('\n');
  const servers = code.n <= MOST_SERVERS_LISTED ? oneTo(code.n) : [];
  // Every line but the rows is a comment, so that the output can be read back as a matrix.
  print([
    `# ${heading(instance)}`,
    ...rows,
    ...servers.map((server) => `# server ${server} holds ${columnLabel(code, server)}`),
  ]);
}

export function addShow(program: CliCommand): void {
  program
    .command('show')
    .codeOptions()
    .description("print a code's matrix and what each server holds")
    .addOption(
      new Option('--format <name>', 'print the matrix alone, for another program')
        .choices(MATRIX_FORMATS)
        .conflicts('json'),
    )
    .examples('show simplex-3', 'show ternary.txt --field 3 --format sage')
    .action(show);
}
