import { Argument, Option } from 'commander';
import type { Result } from '../../../../shared/base/result.ts';
import type { LinearCode } from '../../../../shared/codes/code.ts';
import { subspaceCode } from '../../../../shared/constructions/aad.ts';
import { graphCode } from '../../../../shared/constructions/graph.ts';
import { pointSubspaces } from '../../../../shared/constructions/points.ts';
import {
  readPoints,
  readSubspaces,
  type WithWarnings,
} from '../../../../shared/formats/read-geometry.ts';
import { readBiadjacency, readEdges } from '../../../../shared/formats/read-graph.ts';
import { MATRIX_FORMATS, writeCode, type MatrixFormat } from '../../../../shared/formats/write.ts';
import type { Construction, ConstructionFindings } from '../../../../shared/tasks/constructions.ts';
import { CommandError, orExit } from '../../common/exit.ts';
import { checkWritable, readText, saveText, sourceName } from '../../common/files.ts';
import {
  positiveInteger,
  type CliCommand,
  type JsonFlag,
  type LimitFlags,
} from '../../common/options.ts';
import { print, printJson, warn } from '../../common/output.ts';
import { reportIncomplete, runTasks } from '../../common/run-tasks.ts';
import { sectionsOf } from './report.ts';

type Kind = Construction['kind'];

interface Options extends LimitFlags, JsonFlag {
  readonly matrix?: boolean;
  readonly out?: string;
  readonly format?: MatrixFormat;
  readonly L?: number;
}

async function load(kind: Kind, path: string, { matrix }: Options): Promise<Construction> {
  const text = await readText(path);
  const take = <T>(read: Result<WithWarnings<T>>): T => {
    if (!read.ok) {
      const fix = read.error.code === 'not-edges' ? ' For a biadjacency matrix, add --matrix.' : '';
      throw new CommandError(`${sourceName(path)}: ${read.error.message}${fix}`);
    }
    for (const warning of read.value.warnings) warn(warning);
    return read.value.input;
  };
  if (kind === 'aad') return { kind, input: take(readSubspaces(text)) };
  if (kind === 'evasive') return { kind, input: take(readPoints(text)) };
  return { kind, input: take(matrix ? readBiadjacency(text) : readEdges(text)) };
}

function codeOf({ kind, input }: Construction): Result<LinearCode> {
  if (kind === 'graph') return graphCode(input);
  return subspaceCode(kind === 'aad' ? input : pointSubspaces(input));
}

function report(
  construction: Construction,
  { n, k }: LinearCode,
  known: ConstructionFindings,
  options: Options,
): void {
  const measure = known[construction.kind];
  const { m = null, L = null } = measure ?? {};
  const t = measure ? Math.ceil(measure.m / measure.L) : null;
  const { codeL = null } = known;
  const judgedL = options.L ?? L;
  const parts = judgedL === null ? [] : sectionsOf(construction, known, judgedL);
  if (options.json) {
    const details = parts.map(({ json }) => json);
    return printJson(Object.assign({ n, k, m, L, t, codeL, judgedL }, ...details));
  }
  const lines = [`[${n},${k}] code over GF(2)`];
  if (m === null) lines.push('m, L and t are unknown.');
  else if (m === 0)
    lines.push('m = 0: a symbol has no edge and so no simple set. The theorem gives no t.');
  else lines.push(`By the theorem: m = ${m}, L = ${L}, t = ${t}`);
  if (codeL === null) lines.push('By counting exclusions: unknown');
  else
    lines.push(`By counting exclusions: L = ${codeL}${m ? `, t = ${Math.ceil(m / codeL)}` : ''}`);
  print([...lines, ...parts.flatMap((part) => ['', ...part.lines])]);
}

async function build(kind: Kind, path: string, options: Options): Promise<void> {
  const { matrix, out, format } = options;
  if (matrix && kind !== 'graph') throw new CommandError('--matrix is for build graph only.');
  if (format && out === undefined) throw new CommandError('--format needs --out FILE.');
  if (out === '-' && options.json)
    throw new CommandError('--out - and --json both use standard output.');
  if (out !== undefined && out !== '-') await checkWritable(out);
  const construction = await load(kind, path, options);
  const code = orExit(codeOf(construction));
  if (out === '-') return void process.stdout.write(writeCode(code, format ?? 'plain'));
  if (out !== undefined) await saveText(out, writeCode(code, format ?? 'plain'));
  const known: ConstructionFindings = {};
  const status = (): string => (known[kind] ? 'counting exclusions' : 'checking the conditions');
  const stop = await runTasks(
    { instance: { code, sets: 'simple' }, limits: options, status },
    (ask) => ask('measureConstruction', construction, (found) => Object.assign(known, found)),
  );
  report(construction, code, known, options);
  if (known.codeL === undefined) reportIncomplete(stop, options);
}

export function addBuild(program: CliCommand): void {
  program
    .command('build')
    .description('make a code from subspaces, a bipartite graph or projective points')
    .addArgument(new Argument('<kind>', 'the construction').choices(['aad', 'graph', 'evasive']))
    .argument('<file>', 'its input, or - for standard input')
    .option('--matrix', 'the graph is a biadjacency matrix, with a row for each symbol')
    .option('-L <number>', 'judge the conditions at this L instead of the least', positiveInteger)
    .option('--out <file>', 'write the code; with -, print the code and nothing else')
    .addOption(
      new Option('--format <format>', 'how to write it (default: plain)').choices(MATRIX_FORMATS),
    )
    .jsonOption()
    .addHelpText(
      'after',
      `
Input:
  aad      {"q": 2, "n": 3, "subspaces": [[[1,0,0]], [[0,1,0], [0,0,1]]]}
  graph    a line "symbol parity" for each edge, in numbers or names
  evasive  {"q": 3, "n": 2, "points": [[0,0,1], [1,1,1], [2,1,1]]}`,
    )
    .examples('build aad family.json -L 1', 'build graph edges.txt --out code.txt')
    .limitOptions()
    .action(build);
}
