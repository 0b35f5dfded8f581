import { sideOf } from '../../../shared/game/move.ts';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { Mover, Step, Supervisor } from '../games/services.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Board, Sitter } from '../store/saved-class.ts';
import { deadline, roundOf } from './dealing.ts';
import { halt, ROUND_OVER, STALE } from './refusals.ts';
import type { ClassServices } from './services.ts';

type Needs = Omit<ClassServices, 'host' | 'solver'>;

const MOVERS: Readonly<Record<Sitter['kind'], readonly Mover[]>> = {
  student: ['seat', 'clock'],
  class: ['vote', 'clock'],
  teacher: ['seat'],
  bot: ['bot'],
};

/** Those present who let the clock run out on the class's move. */
async function abstainers(room: ClassWriter, board: Board, needs: Needs): Promise<string[]> {
  const voted = new Set((await room.decisions(board.game, board.seq)).map((it) => it.student));
  const present = needs.attendance.present(board.class);
  return (await room.students())
    .map(({ id }) => id)
    .filter((id) => present.has(id) && !voted.has(id));
}

async function save(
  room: ClassWriter,
  game: string,
  { seq, move, position, turn, by }: Step,
  needs: Needs,
): Promise<Result<boolean>> {
  const board = await room.board(game);
  if (!board) return ROUND_OVER;
  const halted = halt(room.saved);
  if (halted) return halted;
  if (board.seq !== seq) return ok(false);
  // The teacher may have given more time, or the seat to a bot, since the move was chosen.
  if (by === 'clock' && (board.due ?? Infinity) > room.now) return STALE;
  const sitter = board.sitters[sideOf(move)];
  if (!MOVERS[sitter.kind].includes(by)) return fail('not-seated', 'A bot has taken that seat.');

  if (sitter.kind === 'student') {
    await room.decide(game, { student: sitter.id, seq, move: by === 'clock' ? null : move });
  } else if (by === 'clock') {
    for (const student of await abstainers(room, board, needs)) {
      await room.decide(game, { student, seq, move: null });
    }
  }
  const { stage } = room.saved;
  const after = { ...board, seq: seq + 1, position, turn, since: room.now };
  const returns = !turn && board.leg === 1 && roundOf(stage).format === 'pairs';
  const due = returns ? room.now + needs.graceMs : deadline(after, stage, room.now);
  return ok(await room.append(move, { ...after, due }));
}

/** A class's hold on one of its games, or null for a game of no class. */
export async function supervisorOf(game: string, needs: Needs): Promise<Supervisor | null> {
  const { store, audience } = needs;
  const id = (await store.board(game))?.class;
  if (!id) return null;
  return {
    async save(step) {
      const saved = await store.change(id, (room) => save(room, game, step, needs));
      if (saved.ok) audience.changed(id);
      return saved;
    },
    async clock() {
      const board = await store.board(game);
      const due = board?.turn && !board.paused ? board.due : null;
      return { game, seq: board?.seq ?? 0, leftMs: due && Math.max(0, due - Date.now()) };
    },
  };
}
