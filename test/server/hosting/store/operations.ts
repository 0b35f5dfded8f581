import { READY_LESSON } from '../../../../shared/classroom/lesson.ts';
import { START } from '../../../../shared/game/position.ts';
import { ok, unwrap } from '../../../../shared/base/result.ts';

const MOVE = { type: 'request', symbol: 1 };
const SEAT = { bot: null, tokenHash: 'token', taken: false, listing: null, wantsRematch: false };

const gameOf = (id) => ({
  id,
  setup: { seed: 1 },
  firstTurn: 'adversary',
  hints: false,
  seats: { adversary: { ...SEAT, bot: 'random' }, player: { ...SEAT, listing: { id } } },
});
const classOf = (id) => ({ id, code: id, tokenHash: 'teacher', stage: { run: 1 } });
const boardOf = (id, game = id) => ({ game, class: id, run: 1, seq: 0, position: START, due: 5 });
const studentOf = (id, tokenHash = 'token') => ({ id, name: 'Ada', tokenHash, game: id });

const change = (work) => async (store, id) =>
  unwrap(await store.classes.change(id, async (room) => ok(await work(room, id))));
const read = (work) => async (store, id) =>
  unwrap(await store.classes.read(id, async (room) => ok(await work(room, id))));

/** Makes the game, class, student and round that one operation works on, all with its id. */
export async function prepare(store, id) {
  await store.classes.create(classOf(id), READY_LESSON);
  await change(async (room) => {
    await room.addGame(gameOf(id), boardOf(id));
    await room.enrol(studentOf(id));
    await room.addRound(1, { index: 0 });
  })(store, id);
  if (id === 'Expiry.expire') await store.create(gameOf('unopened'));
}

/** Each is named for the method that it calls. The last deletes what no class holds. */
export const WRITES = {
  'Store.create': (store) => store.create(gameOf('new')),
  'Store.createRematch': (store, id) => store.createRematch(id, gameOf('rematch')),
  'Store.append': (store, id) => store.append(id, 0, MOVE, 'player'),
  'Store.takeSeat': (store, id) => store.takeSeat(id, 'player', 'other'),
  'Store.setHints': (store, id) => store.setHints(id, true),
  'Store.offerRematch': (store, id) => store.offerRematch(id, ['player']),
  'Store.probe': (store) => store.probe(),
  'ClassStore.create': (store) => store.classes.create(classOf('new'), READY_LESSON),
  'ClassStore.change': change((room) => room.setStage({ locked: true })),
  'ClassWriter.setStage': change((room) => room.setStage({ phase: 'debrief' })),
  'ClassWriter.setPausedAt': change((room) => room.setPausedAt(7)),
  'ClassWriter.setLesson': change((room) => room.setLesson({ title: 'Another' })),
  'ClassWriter.setHints': change((room) => room.setHints(true)),
  'ClassWriter.enrol': change((room) => room.enrol(studentOf('new', 'other'))),
  'ClassWriter.setStudent': change((room, id) => room.setStudent(id, { name: 'Bo' })),
  'ClassWriter.clearPlaces': change((room) => room.clearPlaces()),
  'ClassWriter.remove': change((room, id) => room.remove(studentOf(id), true)),
  'ClassWriter.predict': change((room, id) => room.predict(id, true)),
  'ClassWriter.addGame': change((room, id) => room.addGame(gameOf('dealt'), boardOf(id, 'dealt'))),
  'ClassWriter.setBoard': change((room, id) => room.setBoard({ ...boardOf(id), due: null })),
  'ClassWriter.seatBot': change((room, id) => room.seatBot(id, 'player', 'perfect')),
  'ClassWriter.append': change((room, id) => room.append(MOVE, { ...boardOf(id), seq: 1 })),
  'ClassWriter.decide': change((room, id) => room.decide(id, { student: id, seq: 0, move: MOVE })),
  'ClassWriter.addRound': change((room) => room.addRound(2, { index: 1 })),
  'ClassWriter.setMarks': change((room) => room.setMarks(1, { students: {} })),
  'ClassWriter.delete': change((room) => room.delete()),
  'Expiry.noteVisits': (store, id) => store.expiry.noteVisits([id]),
  'Expiry.expire': async (store) => {
    for await (const page of store.expiry.expire(2 ** 50, 0)) if (page.length > 0) return true;
  },
};

const count = async (list) => (await list).length;

export const READS = {
  'Store.setup': (store, id) => store.setup(id),
  'Store.table': (store, id) => store.table(id),
  'Store.movesFrom': (store, id) => store.movesFrom(id, 0),
  'Store.openGames': (store) => count(store.openGames(0, 1000)),
  'Store.gamesAwaitingBots': (store) => count(store.gamesAwaitingBots()),
  'ClassStore.read': read((room) => room.saved),
  'ClassStore.withCode': (store, id) => store.classes.withCode(id),
  'ClassStore.board': (store, id) => store.classes.board(id),
  'ClassStore.dueBoards': (store) => count(store.classes.dueBoards(5)),
  'ClassStore.idleSince': (store) => count(store.classes.idleSince(2 ** 50)),
  'ClassStore.unmarked': (store) => count(store.classes.unmarked()),
  'ClassReader.lesson': read((room) => room.lesson()),
  'ClassReader.students': read((room) => room.students()),
  'ClassReader.student': read((room, id) => room.student(id)),
  'ClassReader.holderOf': read((room) => room.holderOf('token')),
  'ClassReader.bans': read((room) => room.bans()),
  'ClassReader.rounds': read((room) => room.rounds()),
  'ClassReader.predictions': read(async (room) => [...(await room.predictions())]),
  'ClassReader.boards': read((room) => room.boards()),
  'ClassReader.board': read((room, id) => room.board(id)),
  'ClassReader.moves': read((room, id) => room.moves(id)),
  'ClassReader.decisions': read((room, id) => room.decisions(id)),
};
