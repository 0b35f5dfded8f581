import { afterAll } from 'vitest';
import type { Move, Side } from '../../shared/game/move.ts';
import { startTestServer } from './server.ts';

export const request = (symbol: number): Move => ({ type: 'request', symbol });
export const serve = (...columns: number[]): Move => ({ type: 'serve', columns });
export const finish = (...columns: number[]): Move => ({ type: 'finish', columns });
export const resign = (side: Side): Move => ({ type: 'resign', side });

/** How the adversary beats `triangle`, async, t=2. */
export const TRIANGLE_LOSS = [request(1), serve(1), request(1), serve(2, 3), finish(1), request(2)];

export const OK = { ok: true };
export const refusal = (code: string) => ({ ok: false, error: { code } });

/** One server for all the tests of a file. */
export async function serverForFile() {
  const server = await startTestServer();
  afterAll(server.close);
  return server;
}
