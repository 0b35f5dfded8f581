import { fail, ok, unwrap, type Result } from '../../../shared/base/result.ts';
import type { Decision } from '../../../shared/classroom/round-mark.ts';
import type { Ballot } from '../../../shared/classroom/views.ts';
import { sideOf, type Move } from '../../../shared/game/move.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkMove } from '../../../shared/game/shape.ts';
import { sharedRules } from '../solver/rules.ts';
import type { ClassReader } from '../store/class-reader.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { ClassGame } from '../store/saved-class.ts';
import { roundOf, roundSettings } from './dealing.ts';
import { NOT_ENROLLED, refusalUnlessPlaying, ROUND_OVER, STALE } from './refusals.ts';
import type { ClassServices } from './services.ts';

/** The move that the class is to make, and the votes on it so far. */
export interface Poll {
  readonly classGame: ClassGame;
  readonly votes: readonly Decision[];
}

export async function pollOf(tx: ClassReader): Promise<Poll | null> {
  const { phase, round } = tx.saved.stage;
  if (phase !== 'playing' || round?.format !== 'vote') return null;
  const [classGame] = await tx.classGames();
  if (classGame.turn !== round.side) return null;
  return { classGame, votes: await tx.decisions(classGame.game, classGame.seq) };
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
  tx: ClassWriter,
  student: string,
  { game, seq, move: unchecked }: { game: string; seq: number; move: Move },
): Promise<Result<object>> {
  if (!(await tx.student(student))) return NOT_ENROLLED;
  const classGame = await tx.classGame(game);
  if (!classGame) return ROUND_OVER;
  const refusal = refusalUnlessPlaying(tx.saved);
  if (refusal) return refusal;
  const rules = unwrap(sharedRules(roundSettings(roundOf(tx.saved.stage))));
  const move = checkMove(rules, unchecked);
  if (!move.ok) return move;
  if (classGame.sitters[sideOf(move.value)].kind !== 'class' || move.value.type === 'resign') {
    return fail('not-allowed', 'The class does not vote on that move.');
  }
  if (seq !== classGame.seq) return STALE;
  const ruling = play(rules, classGame.position, move.value);
  if (!ruling.ok) return ruling;
  await tx.decide(game, { student, seq, move: move.value });
  return ok({});
}

/** Plays the move with the most votes, if there is a poll and `isReady` accepts it. */
export async function countVotes(
  { store, games }: ClassServices,
  id: string,
  isReady: (poll: Poll) => boolean,
): Promise<Result<null>> {
  const poll = await store.read(id, async (tx) => ok(await pollOf(tx)));
  if (!poll.ok) return poll;
  if (!poll.value || !isReady(poll.value)) return ok(null);
  const { classGame, votes } = poll.value;
  const first = tallyOf(votes).at(0);
  if (!first) return fail('no-votes', 'Nobody has voted on this move yet.');
  return games.withGame(classGame.game, (game) =>
    game.playForClass(classGame.seq, first.move, 'vote'),
  );
}

export async function countIfAllVoted(services: ClassServices, id: string): Promise<void> {
  await countVotes(services, id, ({ votes }) => {
    const present = services.subscribers.present(id);
    return (
      present.size > 0 && votes.filter((it) => present.has(it.student)).length === present.size
    );
  });
}
