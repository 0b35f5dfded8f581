import { fail, ok, unwrap, type Result } from '../../../shared/base/result.ts';
import type { Decision } from '../../../shared/classroom/marks.ts';
import type { Ballot } from '../../../shared/classroom/views.ts';
import { sideOf, type Move } from '../../../shared/game/move.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkMove } from '../../../shared/game/shape.ts';
import { sharedRules } from '../solver/rules.ts';
import type { ClassReader } from '../store/class-reader.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Board } from '../store/saved-class.ts';
import { roundOf, roundSettings } from './dealing.ts';
import { halt, NOT_ENROLLED, ROUND_OVER, STALE } from './refusals.ts';
import type { ClassServices } from './services.ts';

/** The move that the class is to make, and the votes on it so far. */
export interface Poll {
  readonly board: Board;
  readonly votes: readonly Decision[];
}

export async function pollOf(transaction: ClassReader): Promise<Poll | null> {
  const { phase, round } = transaction.saved.stage;
  if (phase !== 'playing' || round?.format !== 'vote') return null;
  const [board] = await transaction.boards();
  if (board.turn !== round.side) return null;
  return { board, votes: await transaction.decisions(board.game, board.seq) };
}

/** Most votes first. Votes come in the order of their voters' random ids, which settles a tie. */
export function tallyOf(votes: readonly Decision[]): Ballot['tally'] {
  const tally = new Map<string, { move: Move; votes: number }>();
  for (const { move } of votes) {
    const key = JSON.stringify(move);
    if (move) tally.set(key, { move, votes: (tally.get(key)?.votes ?? 0) + 1 });
  }
  return [...tally.values()].sort((a, b) => b.votes - a.votes);
}

export async function vote(
  transaction: ClassWriter,
  student: string,
  { game, seq, move: unchecked }: { game: string; seq: number; move: Move },
): Promise<Result<object>> {
  if (!(await transaction.student(student))) return NOT_ENROLLED;
  const board = await transaction.board(game);
  if (!board) return ROUND_OVER;
  const halted = halt(transaction.saved);
  if (halted) return halted;
  const rules = unwrap(sharedRules(roundSettings(roundOf(transaction.saved.stage))));
  const move = checkMove(rules, unchecked);
  if (!move.ok) return move;
  if (board.sitters[sideOf(move.value)].kind !== 'class' || move.value.type === 'resign') {
    return fail('not-allowed', 'The class does not vote on that move.');
  }
  if (seq !== board.seq) return STALE;
  const ruling = play(rules, board.position, move.value);
  if (!ruling.ok) return ruling;
  await transaction.decide(game, { student, seq, move: move.value });
  return ok({});
}

/** Plays the move with most votes, if there is a poll and `ripe` says so. */
export async function count(
  { store, games }: ClassServices,
  id: string,
  ripe: (poll: Poll) => boolean,
): Promise<Result<null>> {
  const poll = await store.read(id, async (transaction) => ok(await pollOf(transaction)));
  if (!poll.ok) return poll;
  if (!poll.value || !ripe(poll.value)) return ok(null);
  const { board, votes } = poll.value;
  const first = tallyOf(votes).at(0);
  if (!first) return fail('no-votes', 'Nobody has voted on this move yet.');
  return games.withGame(board.game, (game) => game.impose(board.seq, first.move, 'vote'));
}

export async function countIfAllVoted(services: ClassServices, id: string): Promise<void> {
  await count(services, id, ({ votes }) => {
    const present = services.attendance.present(id);
    return (
      present.size > 0 && votes.filter((it) => present.has(it.student)).length === present.size
    );
  });
}
