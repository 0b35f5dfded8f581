import { expect } from 'vitest';
import type { Enrolment } from '../../shared/protocol/class-events.ts';
import { turnOf } from '../../shared/game/position.ts';
import { replay } from '../../shared/game/record.ts';
import { unwrap } from '../../shared/base/result.ts';
import { tableOf } from '../shared/classroom/play.ts';
import { askClass } from './classroom.ts';
import { OK } from './moves.ts';
import { eventually, type TestServer } from './server.ts';

/** Plays a seat of a hosted game to its end, as a built-in bot would. */
export async function playAs(server: TestServer, game: string, token: string, bot: string) {
  const client = await server.enter(game, token);
  const { record, side } = client.joined;
  const table = tableOf(record);
  const moves = () => [...record.moves, ...client.heard.moved.map(({ move }) => move)];
  const position = () => unwrap(replay(table.rules, moves())).at(-1)!;
  for (;;) {
    await eventually(() => expect([side, null]).toContain(turnOf(table.rules, position())));
    if (position().ending) return moves();
    const seq = moves().length;
    expect(await client.move(game, seq, table.moveOf(bot, position(), game, seq))).toEqual(OK);
    await eventually(() => expect(moves().length).toBeGreaterThan(seq));
  }
}

/** One student's way through one assignment. */
export function homeworkOf(
  server: TestServer,
  { class: id, token }: Enrolment,
  assignment: string,
) {
  const ask = (body?: object) => askClass(server, id, token, `homework/${assignment}`, body);
  /** Begins the next game, and gives its id. */
  async function begin(): Promise<string> {
    const view = await ask((await ask()).next);
    expect(view).toMatchObject({ status: 200 });
    return view.attempts.at(-1).games.at(-1).id;
  }
  async function resign() {
    const game = await begin();
    const client = await server.enter(game, token);
    // The bot may move first, which makes the resignation stale.
    await eventually(async () => {
      const { length } = (await server.record(game)).moves;
      expect(await client.move(game, length, { type: 'resign', side: client.joined.side })).toEqual(
        OK,
      );
    });
  }
  const play = async (bot = 'perfect') => playAs(server, await begin(), token, bot);
  return { ask, begin, resign, play };
}
