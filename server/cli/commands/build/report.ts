import { listed } from '../../../../shared/base/words.ts';
import {
  subspaceViolations,
  type SubspaceFamily,
  type SubspaceMeasure,
  type SubspaceViolation,
} from '../../../../shared/constructions/aad.ts';
import type { Edge, Graph, GraphMeasure } from '../../../../shared/constructions/graph.ts';
import type { PointMeasure, PointSet } from '../../../../shared/constructions/points.ts';
import type { Subgraphs, Theta } from '../../../../shared/constructions/subgraphs.ts';
import type { Construction, ConstructionFindings } from '../../../../shared/tasks/constructions.ts';
import { alignedRows } from '../../common/output.ts';

/** One section of the report on a construction, as text and as JSON. */
interface Section {
  readonly lines: readonly string[];
  readonly json: object;
}

function numbered(noun: string, items: readonly (number | string)[], plural = `${noun}s`): string {
  return `${items.length === 1 ? noun : plural} ${listed(items)}`;
}

function faultText(fault: SubspaceViolation): string {
  switch (fault.fault) {
    case 'overlap':
    case 'not-skew':
      return `member ${fault.member} meets ${numbered('member', fault.meets)} outside zero`;
    case 'coset':
      return `the coset (${fault.vector.join()}) + member ${fault.member} meets ${numbered('member', fault.meets)}`;
    case 'dimensions':
      return `members 1 and ${fault.member} have dimensions ${listed(fault.dimensions)}`;
    case 'small-space':
      return `members of dimension ${fault.dimension} need n ≥ ${2 * fault.dimension + 1}`;
  }
}

function familySection(family: SubspaceFamily, measure: SubspaceMeasure, L: number): Section {
  const faults = subspaceViolations(family, measure, L);
  const { aad, aadPrime, aadStar } = faults;
  const row = (mark: string, found: SubspaceViolation[]): string[] => [
    `${L}-AAD${mark}`,
    found.length ? `no: ${found.map(faultText).join('; ')}` : 'yes',
  ];
  return {
    lines: alignedRows([row('', aad), row('′', aadPrime), row('*', aadStar)]),
    json: {
      ...measure,
      aad: aad.length === 0,
      aadPrime: aadPrime.length === 0,
      aadStar: aadStar.length === 0,
      faults,
    },
  };
}

function pointSection({ points }: PointSet, measure: PointMeasure, L: number): Section {
  const { r, line } = measure;
  const coordinates = listed(line.map((point) => `(${points[point - 1].join(':')})`));
  const lines = [`The least r is ${r}. One line holds ${numbered('point', line)}: ${coordinates}.`];
  if (r === 1) lines.push('L is 1, not r − 1 = 0, since a service excludes itself.');
  if (L !== measure.L) lines.push(`${L + 1}-line-evasive: ${r <= L + 1 ? 'yes' : 'no'}`);
  return { lines, json: measure };
}

function namedEdge({ symbols, parities }: Graph, { symbol, parity }: Edge): string[] {
  return [symbols[symbol], parities[parity]];
}

function namedTheta(graph: Graph, theta: Theta | null): { paths: string[][]; tail?: string } {
  if (!theta) return { paths: [] };
  const [symbol, parity] = namedEdge(graph, theta);
  return {
    paths: theta.middles.map((middle) => [parity, ...namedEdge(graph, middle), symbol]),
    tail: theta.tail === undefined ? undefined : graph.symbols[theta.tail],
  };
}

function conditionSection(graph: Graph, measure: GraphMeasure, L: number): Section {
  const [cycles, paths] = [measure.cycles, measure.paths].map(
    (found) =>
      found && {
        edge: namedEdge(graph, found.edge),
        symbol: graph.symbols[found.symbol],
        parities: found.parities.map((parity) => graph.parities[parity]),
      },
  );
  const sparsest = graph.symbols[measure.sparsest];
  const holds = [
    measure.m > 0,
    (cycles?.parities.length ?? 0) < L,
    (paths?.parities.length ?? 0) <= L,
  ];
  const from = (edge: string[]): string => walkText(edge, ['symbol', 'parity']);
  const reasons = [
    `the least degree is ${measure.m}, at symbol ${sparsest}`,
    cycles
      ? `${from(cycles.edge)} lies on 4-cycles with ${numbered('parity', cycles.parities, 'parities')}`
      : 'no edge lies on a 4-cycle',
    paths
      ? `paths from ${from(paths.edge)} reach symbol ${paths.symbol} by ${numbered('parity', paths.parities, 'parities')}`
      : 'no path joins two symbols',
  ];
  return {
    lines: [
      `The conditions for L = ${L}, each where it is tightest:`,
      ...alignedRows(
        reasons.map((reason, i) => [`  ${i + 1}`, holds[i] ? 'holds' : 'fails', reason]),
      ),
    ],
    json: { conditions: holds, sparsest, cycles, paths },
  };
}

/** Both sides may use the same names, so each vertex is given its side. */
function walkText(vertices: readonly string[], sides: readonly string[]): string {
  return vertices.map((name, i) => `${sides[i % 2]} ${name}`).join(' – ');
}

function subgraphSection(graph: Graph, found: Subgraphs, L: number): Section {
  const square = found.c4;
  const c4 =
    square &&
    square.symbols.flatMap((symbol, i) => namedEdge(graph, { symbol, parity: square.parities[i] }));
  const widest = namedTheta(graph, found.theta).paths;
  const theta = widest.length > L ? widest.slice(0, L + 1) : null;
  const corollary = found.corollary && {
    L: found.corollary.L,
    ...namedTheta(graph, found.corollary.theta),
  };
  const thetaL = Math.max(1, widest.length);
  const lines = [
    c4 ? `C4: ${walkText([...c4, c4[0]], ['symbol', 'parity'])}` : 'No C4.',
    theta ? `θ(3,${L + 1}):` : `No θ(3,${L + 1}).`,
    ...(theta ?? []).map((path) => `  ${walkText(path, ['parity', 'symbol'])}`),
    corollary
      ? `The corollary gives L = ${corollary.L} by part (i), and L = ${thetaL} by part (ii).`
      : 'The corollary is for C4-free graphs only.',
  ];
  return { lines, json: { c4, theta, thetaL, corollary } };
}

/** The sections for whatever has been measured, with the conditions judged at L. */
export function sectionsOf(
  { kind, input }: Construction,
  known: ConstructionFindings,
  L: number,
): Section[] {
  if (kind === 'aad') return known.aad ? [familySection(input, known.aad, L)] : [];
  if (kind === 'evasive') return known.evasive ? [pointSection(input, known.evasive, L)] : [];
  return [
    ...(known.graph ? [conditionSection(input, known.graph, L)] : []),
    ...(known.subgraphs ? [subgraphSection(input, known.subgraphs, L)] : []),
  ];
}
