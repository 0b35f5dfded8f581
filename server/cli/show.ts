import type { Command } from 'commander';
import { matrixOf } from '../../shared/codes/code.ts';
import { columnLabel } from '../../shared/codes/labels.ts';
import { oneTo } from '../../shared/range.ts';
import { loadSetting } from './input.ts';
import { codeCommand, examples, type CodeOptions } from './options.ts';
import { print, printJson } from './output.ts';
import { heading } from './wording.ts';

const MOST_SERVERS_LISTED = 64;

async function show(source: string, options: CodeOptions): Promise<void> {
  const setting = await loadSetting(source, options);
  const { code } = setting;
  const { q, rows } = matrixOf(code);
  if (options.json) return printJson({ q, k: code.k, n: code.n, rows });
  const width = String(q - 1).length;
  const servers = code.n <= MOST_SERVERS_LISTED ? oneTo(code.n) : [];
  // All but the rows is comment, so that the output can be read back.
  print([
    `# ${heading(setting)}`,
    ...rows.map((row) => row.map((entry) => String(entry).padStart(width)).join(' ')),
    ...servers.map((server) => `# server ${server} holds ${columnLabel(code, server)}`),
  ]);
}

export function addShow(program: Command): void {
  codeCommand(program, 'show')
    .description("print a code's matrix and what each server holds")
    .addHelpText('after', examples('show simplex-3', 'show ternary.txt --field 3 --json'))
    .action(show);
}
