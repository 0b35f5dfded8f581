// Creates the games of a round and assigns their seats, which is called dealing. It all happens in
// the caller's transaction.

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
import type { FreshGame, SavedSeat } from '../store/game-rows.ts';
import type { ClassGame, Occupant, Stage, StartedRound } from '../store/saved-class.ts';

type Occupants = ClassGame['sitters'];

export function roundSettings({ code, model, t, sets, budget }: Settings): Settings {
  return { code, model, t, sets, budget };
}

export function roundOf({ round }: Stage): StartedRound {
  if (!round) throw new Error('The class has had no round.');
  return round;
}

/** Whether a round has started and not yet ended. */
export function isRoundOpen({ phase }: Stage): boolean {
  return phase === 'predicting' || phase === 'playing';
}

export function sideOfStudent({ sitters }: ClassGame, student: string): Side | undefined {
  return SIDES.find((side) => sitters[side].kind === 'student' && sitters[side].id === student);
}

/** When a turn that begins at `from` runs out. Bots and the teacher have no clock. */
export function deadline(
  { sitters, turn }: Pick<ClassGame, 'sitters' | 'turn'>,
  { clock }: Stage,
  from: number,
): number | null {
  const timed = turn && ['student', 'class'].includes(sitters[turn].kind);
  return timed && clock !== null ? from + clock * 1000 : null;
}

/** The round's bot for a side. One that cannot play that side is replaced by `random`. */
export function botFor({ opponent: name }: Round, side: Side): Extract<Occupant, { kind: 'bot' }> {
  if (name === TEACHER) return { kind: 'bot', name: 'perfect' };
  return { kind: 'bot', name: checkBot(name, side).ok ? name : 'random' };
}

export function facing(side: Side, own: Occupant, other: Occupant): Occupants {
  return side === 'player' ? { player: own, adversary: other } : { adversary: own, player: other };
}

async function seatOf(tx: ClassWriter, occupant: Occupant): Promise<SavedSeat> {
  const student = occupant.kind === 'student' ? await tx.student(occupant.id) : undefined;
  return {
    bot: occupant.kind === 'bot' ? occupant.name : null,
    tokenHash: occupant.kind === 'teacher' ? tx.saved.tokenHash : (student?.tokenHash ?? null),
    taken: true,
    listing: null,
    wantsRematch: false,
  };
}

/** A game for these occupants, before its first move. */
export async function freshGame(
  tx: ClassWriter,
  settings: Settings,
  sitters: Occupants,
  hints: boolean,
): Promise<FreshGame> {
  const seats = {
    adversary: await seatOf(tx, sitters.adversary),
    player: await seatOf(tx, sitters.player),
  };
  // The verdict is withheld, because everyone sees the table and it would answer the prediction.
  const setup = { settings, seed: newSeed(), verdict: UNKNOWN };
  const firstTurn = turnOf(unwrap(sharedRules(settings)), START);
  return { id: newId(), setup, firstTurn, seats, hints };
}

async function deal(
  tx: ClassWriter,
  sitters: Occupants,
  { leg = 1, absent }: Partial<Pick<ClassGame, 'leg' | 'absent'>> = {},
): Promise<string> {
  const { id, stage } = tx.saved;
  const fresh = await freshGame(tx, roundSettings(roundOf(stage)), sitters, stage.hints);
  const { id: game, firstTurn: turn } = fresh;
  const start = { seq: 0, position: START, turn, since: tx.now };
  const due = deadline({ sitters, turn }, stage, tx.now);
  await tx.addGame(fresh, { game, class: id, run: stage.run, leg, sitters, absent, ...start, due });
  for (const occupant of Object.values(sitters)) {
    if (occupant.kind === 'student') await tx.setStudent(occupant.id, { game });
  }
  return game;
}

/** Gives a student a game against a bot, if a `solo` or `pairs` round is being played. */
export async function dealAlone(tx: ClassWriter, id: string, absent?: boolean): Promise<void> {
  const { phase, round } = tx.saved.stage;
  if (phase !== 'playing' || !round || round.format === 'vote') return;
  await deal(tx, facing(round.side, { kind: 'student', id }, botFor(round, opponent(round.side))), {
    absent,
  });
}

async function dealPairs(
  tx: ClassWriter,
  students: readonly string[],
  absent: boolean,
): Promise<void> {
  const waiting = shuffled(students, seeded(newSeed()));
  while (waiting.length > 1) {
    const [adversary, player] = waiting.splice(-2).map((id): Occupant => ({ kind: 'student', id }));
    await deal(tx, { adversary, player }, { absent });
  }
  for (const id of waiting) await dealAlone(tx, id, absent);
}

export async function dealRound(tx: ClassWriter, present: ReadonlySet<string>): Promise<void> {
  await tx.setStage({ phase: 'playing' });
  const round = roundOf(tx.saved.stage);
  const students = (await tx.students()).flatMap(({ id, joined }) => (joined ? id : []));
  if (round.format === 'vote') {
    const { side } = round;
    const other = round.opponent === TEACHER ? null : botFor(round, opponent(side));
    await deal(tx, facing(side, { kind: 'class' }, other ?? { kind: 'teacher' }));
  } else if (round.format === 'solo') {
    for (const id of students) await dealAlone(tx, id, !present.has(id));
  } else {
    // Absent students are paired with each other, so that no connected student waits for one.
    for (const here of [true, false]) {
      const group = students.filter((id) => present.has(id) === here);
      await dealPairs(tx, group, !here);
    }
  }
}

/** Creates the return game of a pair, in which the sides are swapped. The projector follows it. */
export async function dealReturn(tx: ClassWriter, classGame: ClassGame): Promise<void> {
  await tx.setClassGame({ ...classGame, due: null });
  const { sitters } = classGame;
  if (SIDES.every((side) => sitters[side].kind === 'bot')) return;
  const swapped = (side: Side): Occupant => {
    const occupant = sitters[opponent(side)];
    return occupant.kind === 'bot' ? botFor(roundOf(tx.saved.stage), side) : occupant;
  };
  const game = await deal(
    tx,
    { adversary: swapped('adversary'), player: swapped('player') },
    { leg: 2 },
  );
  if (tx.saved.stage.featured === classGame.game) await tx.setStage({ featured: game });
}

/** Gives a seat to a bot for the rest of the round, including the return game. */
export async function substitute(tx: ClassWriter, classGame: ClassGame, side: Side): Promise<void> {
  const occupant = classGame.sitters[side];
  if (occupant.kind === 'bot') return;
  if (occupant.kind === 'student') await tx.setStudent(occupant.id, { game: null });
  const bot = botFor(roundOf(tx.saved.stage), side);
  await tx.seatBot(classGame.game, side, bot.name);
  const due = classGame.turn === side ? null : classGame.due;
  await tx.setClassGame({ ...classGame, sitters: { ...classGame.sitters, [side]: bot }, due });
}
