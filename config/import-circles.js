// An ESLint rule that refuses a circle of imports, type imports included. It looks at three graphs:
// between files, between the folders that hold them, and between neighbouring folders as wholes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import ts from 'typescript';

const ROOTS = ['client', 'server', 'shared'];

/** @typedef {(from: string, to: string) => [string, string]} Grouping */
/** Each gives the two ends of the edge that an import makes in its graph. @type {Grouping[]} */
const GROUPINGS = [
  (from, to) => [from, to],
  (from, to) => [posix.dirname(from), posix.dirname(to)],
  (from, to) => {
    const [ours, theirs] = [from.split('/'), to.split('/')];
    const depth = ours.findIndex((part, index) => part !== theirs[index]) + 1;
    return [ours.slice(0, depth).join('/'), theirs.slice(0, depth).join('/')];
  },
];

/** The project's own files that a file imports, and where in its text. @param {string} file @param {string} text */
function importsOf(file, text) {
  // A component's markup is not TypeScript, and has no imports.
  const script = file.endsWith('.svelte') ? text.slice(0, text.lastIndexOf('</script>') + 1) : text;
  return ts
    .preProcessFile(script)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ to: posix.join(posix.dirname(file), fileName), pos }))
    .filter(({ to }) => /\.(ts|svelte)$/.test(to));
}

/** @typedef {Map<string, Set<string>>} Graph */
/** One graph for each grouping. @param {string} project @returns {Graph[]} */
function readGraphs(project) {
  const imports = ROOTS.flatMap((root) =>
    readdirSync(`${project}/${root}`, { recursive: true, encoding: 'utf8' })
      .map((path) => `${root}/${path.replaceAll(sep, '/')}`)
      .filter((file) => /\.(ts|svelte)$/.test(file))
      .flatMap((file) =>
        importsOf(file, readFileSync(`${project}/${file}`, 'utf8')).map(({ to }) => [file, to]),
      ),
  );
  return GROUPINGS.map((group) => {
    const graph = new Map();
    for (const [from, to] of imports.map(([file, imported]) => group(file, imported))) {
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
    return graph;
  });
}

/** The shortest path between two nodes, if there is one. @param {Graph} graph @param {string} start @param {string} goal */
function pathBetween(graph, start, goal) {
  const paths = new Map([[start, [start]]]);
  for (const [node, path] of paths) {
    for (const next of graph.get(node) ?? [])
      if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return paths.get(goal);
}

/** An editor keeps ESLint running, so the graphs are read again once they are this old. */
const FRESH_MS = 10_000;
let known = { project: '', readAt: 0, graphs: /** @type {Graph[]} */ ([]) };

/** @type {import('eslint').Rule.RuleModule} */
export const noImportCircles = {
  create: ({ cwd: project, filename, sourceCode, report }) => ({
    Program() {
      if (known.project !== project || Date.now() - known.readAt > FRESH_MS) {
        known = { project, graphs: readGraphs(project), readAt: Date.now() };
      }
      const file = relative(project, filename).replaceAll(sep, '/');
      for (const { to: imported, pos } of importsOf(file, sourceCode.text)) {
        const circle = GROUPINGS.map((group, index) => {
          const [from, to] = group(file, imported);
          const back = from !== to && pathBetween(known.graphs[index], to, from);
          return back && [from, ...back];
        }).find(Boolean);
        if (!circle) continue;
        const message = `Imports must run one way, but ${circle.join(' → ')} is a circle.`;
        report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};
