import { parentPort, workerData } from 'node:worker_threads';
import { resolveCode, type CodeSpec } from '../../../shared/constructions/catalogue.ts';
import type { SetRule } from '../../../shared/codes/set-rule.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { TASKS, type TaskName, type Work } from './tasks.ts';

export interface Order {
  readonly task: TaskName;
  readonly input: unknown;
  readonly code: CodeSpec;
  readonly sets: SetRule;
  readonly seconds: number;
  readonly bytes: number;
}

export type Message<R> =
  | { readonly type: 'started' }
  | { readonly type: 'report'; readonly report: R }
  | { readonly type: 'ended'; readonly expired: boolean };

function send(message: Message<unknown>): void {
  parentPort?.postMessage(message);
}

const { task, input, code, sets, seconds, bytes }: Order = workerData;
const instance = { code: unwrap(resolveCode(code)), sets };
const end = performance.now() + seconds * 1000;
const expired = (): boolean => performance.now() >= end;
const work: Work = { instance, limits: { expired, bytes } };

send({ type: 'started' });
// `runTask` has matched the input to the task.
await TASKS[task](work, input as never, (report: unknown) => send({ type: 'report', report }));
send({ type: 'ended', expired: expired() });
