import { expose } from 'comlink';
import { TASKS, type Task } from './tasks.ts';

// Progress goes by the same channel as the answer, so none of it arrives later. Comlink ignores it.
const report = (progress: unknown): void => postMessage({ progress });

expose((task: Task, input: never) => TASKS[task](input, report));
