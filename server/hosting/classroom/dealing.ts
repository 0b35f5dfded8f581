import { seeded, shuffled } from '../../../shared/base/random.ts';
import { unwrap } from '../../../shared/base/result.ts';
import { checkBot } from '../../../shared/bots/roster.ts';
import { TEACHER, type Round } from '../../../shared/classroom/lesson.ts';
import { opponent, SIDES, type Side } from '../../../shared/game/move.ts';
import { START, turnOf } from '../../../shared/game/position.ts';
import type { Settings } from '../../../shared/game/rules.ts';
import { UNKNOWN } from '../../../shared/game/value.ts';
import { newId, newSeed } from '../common/tokens.ts';
import { sharedRules } from '../solver/rules.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { SavedSeat } from '../store/game-rows.ts';
import type { Board, Occupant, Stage, StartedRound } from '../store/saved-class.ts';

type Occupants = Board['sitters'];

export function roundSettings({ code, model, t, sets, budget }: Round): Settings {
  return { code, model, t, sets, budget };
}

export function roundOf({ round }: Stage): StartedRound {
  if (!round) throw new Error('The class has had no round.');
  return round;
}

export function sideOfStudent({ sitters }: Board, student: string): Side | undefined {
  return SIDES.find((side) => sitters[side].kind === 'student' && sitters[side].id === student);
}

/** When a turn that begins at `from` runs out. Bots and the teacher have no clock. */
export function deadline(
  { sitters, turn }: Pick<Board, 'sitters' | 'turn'>,
  { clock }: Stage,
  from: number,
): number | null {
  const timed = turn && ['student', 'class'].includes(sitters[turn].kind);
  return timed && clock !== null ? from + clock * 1000 : null;
}

/** A bot that knows one side only hands over to one that knows both. */
function botFor({ opponent: name }: Round, side: Side): Extract<Occupant, { kind: 'bot' }> {
  if (name === TEACHER) return { kind: 'bot', name: 'perfect' };
  return { kind: 'bot', name: checkBot(name, side).ok ? name : 'random' };
}

function facing(side: Side, own: Occupant, other: Occupant): Occupants {
  return side === 'player' ? { player: own, adversary: other } : { adversary: own, player: other };
}

async function seatOf(transaction: ClassWriter, occupant: Occupant): Promise<SavedSeat> {
  const student = occupant.kind === 'student' ? await transaction.student(occupant.id) : undefined;
  return {
    bot: occupant.kind === 'bot' ? occupant.name : null,
    tokenHash:
      occupant.kind === 'teacher' ? transaction.saved.tokenHash : (student?.tokenHash ?? null),
    taken: true,
    listing: null,
    wantsRematch: false,
  };
}

async function deal(
  transaction: ClassWriter,
  sitters: Occupants,
  leg: Board['leg'] = 1,
): Promise<void> {
  const { id, stage } = transaction.saved;
  const settings = roundSettings(roundOf(stage));
  const turn = turnOf(unwrap(sharedRules(settings)), START);
  const game = newId();
  const seats = {
    adversary: await seatOf(transaction, sitters.adversary),
    player: await seatOf(transaction, sitters.player),
  };
  // The table shows the verdict to all, and it is the answer to the prediction.
  const setup = { settings, seed: newSeed(), verdict: UNKNOWN };
  const start = { seq: 0, position: START, turn, since: transaction.now };
  const due = deadline({ sitters, turn }, stage, transaction.now);
  await transaction.addGame(
    { id: game, setup, firstTurn: turn, seats, hints: stage.hints },
    { game, class: id, run: stage.run, leg, sitters, ...start, due },
  );
  for (const occupant of Object.values(sitters)) {
    if (occupant.kind === 'student') await transaction.setStudent(occupant.id, { game });
  }
}

/** Gives a student a game against a bot, if the round under way has a board for each. */
export async function dealAlone(transaction: ClassWriter, id: string): Promise<void> {
  const { phase, round } = transaction.saved.stage;
  if (phase !== 'playing' || !round || round.format === 'vote') return;
  await deal(
    transaction,
    facing(round.side, { kind: 'student', id }, botFor(round, opponent(round.side))),
  );
}

async function dealPairs(transaction: ClassWriter, students: readonly string[]): Promise<void> {
  const waiting = shuffled(students, seeded(newSeed()));
  while (waiting.length > 1) {
    const [adversary, player] = waiting.splice(-2).map((id): Occupant => ({ kind: 'student', id }));
    await deal(transaction, { adversary, player });
  }
  for (const id of waiting) await dealAlone(transaction, id);
}

export async function dealRound(
  transaction: ClassWriter,
  present: ReadonlySet<string>,
): Promise<void> {
  await transaction.setStage({ phase: 'playing' });
  const round = roundOf(transaction.saved.stage);
  const students = (await transaction.students()).map(({ id }) => id);
  if (round.format === 'vote') {
    const { side } = round;
    const other = round.opponent === TEACHER ? null : botFor(round, opponent(side));
    await deal(transaction, facing(side, { kind: 'class' }, other ?? { kind: 'teacher' }));
  } else if (round.format === 'solo') {
    for (const id of students) await dealAlone(transaction, id);
  } else {
    // Those who are away get each other, so that nobody here waits for a sleeping phone.
    for (const here of [true, false]) {
      const group = students.filter((id) => present.has(id) === here);
      await dealPairs(transaction, group);
    }
  }
}

export async function dealReturn(transaction: ClassWriter, board: Board): Promise<void> {
  await transaction.setBoard({ ...board, due: null });
  const { sitters } = board;
  if (SIDES.every((side) => sitters[side].kind === 'bot')) return;
  const swapped = (side: Side): Occupant => {
    const occupant = sitters[opponent(side)];
    return occupant.kind === 'bot' ? botFor(roundOf(transaction.saved.stage), side) : occupant;
  };
  await deal(transaction, { adversary: swapped('adversary'), player: swapped('player') }, 2);
}

/** A bot takes a seat for good, the return game included. */
export async function substitute(
  transaction: ClassWriter,
  board: Board,
  side: Side,
): Promise<void> {
  const occupant = board.sitters[side];
  if (occupant.kind === 'bot') return;
  if (occupant.kind === 'student') await transaction.setStudent(occupant.id, { game: null });
  const bot = botFor(roundOf(transaction.saved.stage), side);
  await transaction.seatBot(board.game, side, bot.name);
  const due = board.turn === side ? null : board.due;
  await transaction.setBoard({ ...board, sitters: { ...board.sitters, [side]: bot }, due });
}
