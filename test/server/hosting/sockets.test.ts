import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clientSchemas } from '../../../shared/protocol/events.ts';
import { eventually } from '../../support/server.ts';
import { OK, refusal, request, serverForFile } from '../../support/moves.ts';

const server = await serverForFile();
const EVENTS = Object.keys(clientSchemas);

test.each(EVENTS)(
  '"%s" refuses a missing payload, a wrong one and an unknown game',
  async (event) => {
    const { socket, send } = server.connect();
    expect(await socket.emitWithAck(event)).toMatchObject(refusal('bad-message'));
    for (const payload of [null, 3, 'text', [], {}, { game: {} }, Buffer.from('bytes')]) {
      expect(await send(event, payload)).toMatchObject(refusal('bad-message'));
    }
    const payload = { game: 'abcdefghijkm', seq: 0, move: request(1), on: true };
    expect(await send(event, payload)).toMatchObject(refusal('unknown-game'));
  },
);

test.each(['dance', 'constructor', '__proto__', 'error', 7])(
  'the event %j is refused',
  async (event) => {
    expect(await server.connect().send(event as string, {})).toMatchObject(refusal('bad-message'));
  },
);

test('with no acknowledgement, a good move counts and a bad one is answered by an event', async () => {
  const { id, adversary } = await server.seated();
  adversary.socket.emit('move', { game: id, seq: 0, move: request(1) });
  adversary.socket.emit('move', { game: id, seq: 1, move: request(1) }, 'not a function');
  await eventually(() =>
    expect(adversary.heard.refused).toMatchObject([{ code: 'not-your-turn' }]),
  );
  expect((await server.record(id)).moves).toEqual([request(1)]);
});

test('fields that a move does not have are not stored', async () => {
  const { id, adversary } = await server.seated();
  await adversary.send('move', { game: id, seq: 0, move: { ...request(1), note: 'hello' } });
  expect((await server.record(id)).moves).toEqual([request(1)]);
});

test('a message over the size limit closes its own socket only', async () => {
  const { id, adversary, player } = await server.seated();
  player.socket.emit('join', { game: 'x'.repeat(2 ** 21) });
  await eventually(() => expect(player.socket.connected).toBe(false));
  expect(await adversary.move(id, 0, request(1))).toEqual(OK);
});

test.each(['batch', 'online', 'async', 'strong'] as const)(
  '%s answers any move, and never with a fault',
  async (model) => {
    const { id, tokens, adversary: both } = await server.seated({ model, code: 'simplex-3', t: 3 });
    await both.send('join', { game: id, token: tokens.player });
    const number = fc.oneof(
      { arbitrary: fc.integer({ min: 0, max: 8 }), weight: 20 },
      fc.jsonValue(),
    );
    const numbers = fc.array(number, { maxLength: 3 });
    const move = fc.record({
      type: fc.constantFrom('request', 'serve', 'finish', 'batch', 'serve-batch', 'menu', 'pick'),
      symbol: number,
      symbols: numbers,
      columns: numbers,
      sets: fc.array(numbers, { maxLength: 3 }),
    });
    let seq = 0;
    for (const each of fc.sample(fc.oneof(move, fc.jsonValue()), { seed: 1, numRuns: 300 })) {
      const ack = await both.send('move', { game: id, seq, move: each });
      if (ack.ok) seq++;
      else expect(ack.error.code).not.toBe('server-error');
    }
    expect((await server.record(id)).moves).toHaveLength(seq);
  },
);
