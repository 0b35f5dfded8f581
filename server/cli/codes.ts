import type { Command } from 'commander';
import { CATALOGUE, FAMILIES, namedCode } from '../../shared/constructions/catalogue.ts';
import { unwrap } from '../../shared/base/result.ts';
import { print, printJson, table } from './output.ts';

function listCodes({ json }: { json?: boolean }): void {
  const codes = CATALOGUE.map(({ name, shows }) => {
    const { field, k, n } = unwrap(namedCode(name));
    return { name, q: field.q, k, n, shows };
  });
  const families = FAMILIES.map(({ pattern }) => pattern);
  if (json) return printJson({ codes, families });
  print([
    ...table(codes.map(({ name, k, n, shows }) => [name, `[${n},${k}]`, shows])),
    '',
    `Families, with a number for each capital: ${families.join(', ')}`,
  ]);
}

export function addCodes(program: Command): void {
  program
    .command('codes')
    .description('list the codes that can be given by name')
    .option('--json', 'print one JSON value')
    .action(listCodes);
}
