import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { sideOf } from '../../../shared/game/move.ts';
import type { ClassHooks, MoveSource, RefereedMove } from '../games/services.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Board, Occupant } from '../store/saved-class.ts';
import { deadline, roundOf } from './dealing.ts';
import { halt, ROUND_OVER, STALE } from './refusals.ts';
import type { ClassServices } from './services.ts';

type Needs = Omit<ClassServices, 'games' | 'solver'>;

const MOVERS: Readonly<Record<Occupant['kind'], readonly MoveSource[]>> = {
  student: ['seat', 'clock'],
  class: ['vote', 'clock'],
  teacher: ['seat'],
  bot: ['bot'],
};

/** Those present who let the clock run out on the class's move. */
async function abstainers(transaction: ClassWriter, board: Board, needs: Needs): Promise<string[]> {
  const voted = new Set(
    (await transaction.decisions(board.game, board.seq)).map((it) => it.student),
  );
  const present = needs.attendance.present(board.class);
  return (await transaction.students())
    .map(({ id }) => id)
    .filter((id) => present.has(id) && !voted.has(id));
}

async function save(
  transaction: ClassWriter,
  game: string,
  { seq, move, position, turn, by }: RefereedMove,
  needs: Needs,
): Promise<Result<boolean>> {
  const board = await transaction.board(game);
  if (!board) return ROUND_OVER;
  const halted = halt(transaction.saved);
  if (halted) return halted;
  if (board.seq !== seq) return ok(false);
  // The teacher may have given more time, or the seat to a bot, since the move was chosen.
  if (by === 'clock' && (board.due ?? Infinity) > transaction.now) return STALE;
  const occupant = board.sitters[sideOf(move)];
  if (!MOVERS[occupant.kind].includes(by)) return fail('not-seated', 'A bot has taken that seat.');

  if (occupant.kind === 'student') {
    await transaction.decide(game, {
      student: occupant.id,
      seq,
      move: by === 'clock' ? null : move,
    });
  } else if (by === 'clock') {
    for (const student of await abstainers(transaction, board, needs)) {
      await transaction.decide(game, { student, seq, move: null });
    }
  }
  const { stage } = transaction.saved;
  const after = { ...board, seq: seq + 1, position, turn, since: transaction.now };
  const returns = !turn && board.leg === 1 && roundOf(stage).format === 'pairs';
  const due = returns ? transaction.now + needs.graceMs : deadline(after, stage, transaction.now);
  return ok(await transaction.append(move, { ...after, due }));
}

/** A class's hold on one of its games, or null for a game of no class. */
export async function classHooksOf(game: string, needs: Needs): Promise<ClassHooks | null> {
  const { store, audience } = needs;
  const id = (await store.board(game))?.class;
  if (!id) return null;
  return {
    async save(step) {
      const saved = await store.change(id, (transaction) => save(transaction, game, step, needs));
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
