import type { SolverCache } from '../../../../shared/solver/cache.ts';
import type { certificate } from './certificate.ts';
import type { construct, outline, written } from './codes.ts';
import type { examineGraph } from './graph.ts';
import type { listSets } from './sets.ts';
import type { fork } from './strategy.ts';

type Last<F extends (...all: never[]) => unknown> =
  Parameters<F> extends [...unknown[], infer L] ? L : never;

/** The lab's part of the worker's table. Each task loads its code when it is first asked for. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the table is the type
export const labTasks = (cache: SolverCache) => ({
  outline: async (input: Last<typeof outline>) => (await import('./codes.ts')).outline(input),
  written: async (input: Last<typeof written>) => (await import('./codes.ts')).written(input),
  construct: async (input: Last<typeof construct>) => (await import('./codes.ts')).construct(input),
  listSets: async (input: Last<typeof listSets>) => (await import('./sets.ts')).listSets(input),
  examineGraph: async (input: Last<typeof examineGraph>) =>
    (await import('./graph.ts')).examineGraph(input),
  fork: async (input: Last<typeof fork>) => (await import('./strategy.ts')).fork(cache, input),
  certificate: async (input: Last<typeof certificate>) =>
    (await import('./certificate.ts')).certificate(cache, input),
});
