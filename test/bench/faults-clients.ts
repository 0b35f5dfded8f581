import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { io, type Socket } from 'socket.io-client';
import { range } from '../../shared/base/arrays.ts';
import { pick, shuffled, type Random } from '../../shared/base/random.ts';
import { unwrap } from '../../shared/base/result.ts';
import { TEACHER, type Round } from '../../shared/classroom/lesson.ts';
import { READY_LESSON } from '../../shared/classroom/ready-lessons.ts';
import type { ClassView } from '../../shared/classroom/views.ts';
import { legalMoves } from '../../shared/game/legal.ts';
import { opponent, sideOf, SIDES, type Move, type Side } from '../../shared/game/move.ts';
import { turnOf } from '../../shared/game/position.ts';
import { replay } from '../../shared/game/record.ts';
import { checkRules, type Rules } from '../../shared/game/rules.ts';
import type { Action } from '../../shared/protocol/class-events.ts';
import type { Table } from '../../shared/protocol/events.ts';
import { Ledger, type Facts, type Subject, type Write } from './faults-ledger.ts';

const GAME = { code: 'simplex-3', model: 'async', t: 2, budget: 6 } as const;
const GAME_RULES = unwrap(checkRules(GAME));
const [SOLO] = READY_LESSON.rounds;
const ROUND_RULES = unwrap(checkRules(SOLO));
const ROUNDS: Round[] = [
  SOLO,
  { ...SOLO, format: 'pairs' },
  { ...SOLO, format: 'vote', opponent: TEACHER },
];
const STUDENTS = 4;
/** The share of acknowledged writes that are sent again, as if the answer had not come. */
const RESENT = 0.2;
const POLL_MS = 15;
const RETITLE_MS = 150;
const RETRY_MS = 50;
/** How long a client waits for one step, through any number of faults. */
const STEP_MS = 90_000;
/** The refusals after which the protocol lets a client send the same again. */
const RETRIED = ['store-down', 'server-error', 'stopping'];

export const ledger = new Ledger();
/** Emits `acknowledged`, `refused` or `unanswered` for each attempt to write, with its time and kind. */
export const attempts = new EventEmitter();
/** `url` is null while the server is down. Only the audit may use it until it is `open`. */
export const service = { url: null as string | null, open: false };

/** An acknowledgement, or null if the connection broke first. */
type Answer = {
  ok: boolean;
  error?: { code: string; message: string };
  [field: string]: unknown;
} | null;

const connect = () =>
  io(service.url!, { transports: ['websocket'], forceNew: true, reconnection: false });

const resent = (kind: Write) => (kind === 'move' ? 'move sent again' : kind);

const isAlive = (socket?: Socket) => socket?.active && socket.io.engine.readyState !== 'closed';

/** Unlike `emitWithAck`, it also ends when the socket closes before it has connected. */
function emit(socket: Socket, event: string, payload: object): Promise<Answer> {
  return new Promise((resolve) => {
    const fail = () => end(null);
    const timer = setTimeout(fail, STEP_MS);
    function end(answer: Answer) {
      clearTimeout(timer);
      socket.io.off('error', fail).off('close', fail);
      resolve(answer);
    }
    socket.io.on('error', fail).on('close', fail);
    socket.emit(event, payload, end);
  });
}

async function post(path: string, form: object): Promise<Answer> {
  const init = { method: 'POST', headers: { 'content-type': 'application/json' } };
  const signal = AbortSignal.timeout(STEP_MS);
  return fetch(service.url + path, { ...init, signal, body: JSON.stringify(form) })
    .then(async (response) => ({ ok: response.ok, ...(await response.json()) }))
    .catch(() => null);
}

let auditor: Socket | undefined;

/** The audit's own request. It is sent again while the store is down. */
async function look(event: string, payload: object) {
  if (!isAlive(auditor)) auditor = connect();
  for (const end = Date.now() + STEP_MS; Date.now() < end; await delay(RETRY_MS)) {
    const answer = await emit(auditor!, event, payload);
    if (!answer) break;
    if (answer.error?.code !== 'store-down') return answer;
  }
  throw new Error(`The audit got no answer to ${event}.`);
}

function tableFacts({ hints, seats, rematch }: Table): Facts {
  const facts: Facts = { hints, rematch: rematch.game };
  for (const side of SIDES) {
    facts[`${side} seated`] = seats[side].taken;
    facts[`${side} offers a rematch`] = rematch.offered.includes(side);
  }
  return facts;
}

function viewFacts(view: ClassView): Facts {
  const { run, phase, title, hints } = view;
  if (view.role === 'student') {
    const { student, game, vote } = view;
    return {
      [`prediction of ${student} in round ${run}`]: view.prediction,
      ...(game && { [`place of ${student} in round ${run}, leg ${game.leg}`]: game.id }),
      ...(vote && { [`vote of ${student} in round ${run} after ${vote.seq} moves`]: vote.move }),
    };
  }
  const facts: Facts = { code: view.code, title, hints, students: view.students.length };
  Object.assign(facts, { 'rounds started': run, [`phase of round ${run}`]: phase });
  for (const { id, name } of view.students) facts[`name of ${id}`] = name;
  facts['rounds marked'] = view.debriefs.length;
  for (const { run: ended, predictions, games, moves } of view.debriefs) {
    facts[`answers in round ${ended}`] = predictions;
    facts[`games in round ${ended}`] = games.player + games.adversary + games.unfinished;
    facts[`decisions in round ${ended}`] = moves;
  }
  return facts;
}

class Game implements Subject {
  readonly name: string;
  readonly moves: Move[] = [];
  /** The tokens that are known to open its seats. */
  readonly tokens: Partial<Record<Side, string>> = {};

  constructor(
    readonly id: string,
    readonly rules: Rules,
    readonly abandon: () => void,
  ) {
    this.name = `game ${id}`;
  }

  get position() {
    return unwrap(replay(this.rules, this.moves)).at(-1)!;
  }

  /** The count of a side's moves, once it has made its next. */
  nextCount(side: Side): Facts {
    return { [`moves by the ${side}`]: this.moves.filter((it) => sideOf(it) === side).length + 1 };
  }

  hear(seq: number, move: Move) {
    this.moves[seq] = move;
    ledger.hearFinal(this, `move ${seq}`, move, 'lost');
  }

  async read() {
    const { ok, record, table } = await look('join', { game: this.id });
    if (!ok) return {};
    const facts: Facts = { exists: true, ...tableFacts(table) };
    for (const [seq, move] of record.moves.entries()) facts[`move ${seq}`] = move;
    for (const side of SIDES) {
      facts[`moves by the ${side}`] = record.moves.filter((it) => sideOf(it) === side).length;
      const token = this.tokens[side];
      if (token) facts[`seat of ${token}`] = (await look('join', { game: this.id, token })).side;
    }
    await look('leave', { game: this.id });
    return facts;
  }
}

/** The clients of one game and its rematch, or of one class. They stop together. */
class Group {
  readonly clients: Client[] = [];
  private readonly games = new Map<string, Game>();
  stopped = false;

  constructor(readonly random: Random) {}

  readonly stop = () => {
    this.stopped = true;
    for (const client of this.clients) client.socket?.close();
  };

  game(id: string, rules = GAME_RULES) {
    if (!this.games.has(id)) this.games.set(id, new Game(id, rules, this.stop));
    return this.games.get(id)!;
  }

  /** Calls `step`, while the server is open, until it gives something. */
  async repeat<T>(what: string, gapMs: number, step: () => Promise<T>) {
    for (const end = Date.now() + STEP_MS; !this.stopped && Date.now() < end; await delay(gapMs)) {
      const result = service.open && (await step());
      if (result) return result;
    }
    throw new Error(`A client waited in vain for ${what}.`);
  }

  /** Sends a write until it is acknowledged, or refused for good with a code in `expected`. */
  async write(kind: Write, send: () => Promise<Answer | undefined>, expected: string[] = []) {
    let tries = 0;
    const answer = await this.repeat(`an answer to ${kind}`, RETRY_MS, async () => {
      const sentAt = performance.now();
      const given = await send();
      if (given === undefined || this.stopped) return null;
      tries++;
      if (given?.error && !RETRIED.includes(given.error.code)) return { ...given, tries };
      const outcome = given ? (given.ok ? 'acknowledged' : 'refused') : 'unanswered';
      ledger.counts[kind][outcome]++;
      attempts.emit(outcome, sentAt, kind);
      if (given?.ok) return { ...given, kind };
      kind = resent(kind);
      return null;
    });
    if (!answer.error || expected.includes(answer.error.code)) return answer;
    throw new Error(
      `A write (${kind}) was refused with ${answer.error.code}: ${answer.error.message}`,
    );
  }
}

/** One person's socket. After a restart it connects again, and joins what it had joined. */
class Client {
  socket?: Socket;
  view?: ClassView;
  /** The table is heard on the socket that changes it, where it cannot overtake an acknowledgement. */
  hearsTable = false;
  private readonly joins = new Map<string, object>();
  private readonly joined = new Set<string>();

  constructor(
    private readonly group: Group,
    readonly room?: { subject: Subject; id: string; token: string },
  ) {
    group.clients.push(this);
    if (room) this.joins.set('class-join', { class: room.id, token: room.token });
  }

  /** The write's facts go in the ledger: as possible before it is sent, and as promised after. */
  async write(
    kind: Write,
    subject: Subject,
    facts: Facts,
    event: string,
    payload: object,
    expected?: string[],
  ) {
    ledger.ask(subject, kind, facts);
    const message = { class: this.room?.id, ...payload };
    const send = async () => ((await this.ready()) ? this.send(event, message) : undefined);
    const answer = await this.group.write(kind, send, expected);
    if (!answer.ok) return answer;
    ledger.confirm(subject, answer.kind, facts);
    if (event !== 'sit' && this.group.random() < RESENT) {
      await this.group.write(resent(kind), send, expected);
    }
    return answer;
  }

  until<T>(what: string, found: () => T) {
    return this.group.repeat(what, POLL_MS, async () => (await this.ready()) && found());
  }

  async join(game: Game, side: Side | null, token?: string) {
    const payload = { game: game.id, token };
    const facts = side ? { [`${side} seated`]: true } : {};
    this.joins.delete('join');
    if (side) await this.write('seat', game, facts, 'join', payload);
    this.joins.set('join', payload);
    if (side) this.joined.add('join');
    else this.joined.delete('join');
    await this.until('a game', () => true);
  }

  /** Makes a side's moves, at random, until the game ends. Gives their number. */
  async play(game: Game, side: Side, kind: Write) {
    for (let made = 0; ;) {
      const { position, rules } = game;
      const seq = game.moves.length;
      if (position.ending) return made;
      if (turnOf(rules, position) === side) {
        const move = pick(legalMoves(rules, position).moves, this.group.random);
        const facts = { [`move ${seq}`]: move, ...game.nextCount(side) };
        await this.write(kind, game, facts, 'move', { game: game.id, seq, move });
        made++;
      }
      await this.until(`move ${seq} of ${game.name}`, () => game.moves.length > seq);
    }
  }

  private async ready() {
    if (!isAlive(this.socket)) this.reconnect();
    for (const [event, payload] of this.joins) {
      if (this.joined.has(event)) continue;
      const answer = await this.send(event, payload);
      if (answer?.error && !RETRIED.includes(answer.error.code)) {
        throw new Error(`A ${event} was refused: ${answer.error.message}`);
      }
      if (!answer?.ok) return false;
      this.joined.add(event);
    }
    return true;
  }

  private reconnect() {
    this.socket?.close();
    this.joined.clear();
    this.socket = connect()
      .on('moved', ({ game, seq, move }) => this.group.game(game).hear(seq, move))
      .on('table', (table) => this.hearTable(table))
      .on('class-view', (view) => this.hearView(view));
  }

  private async send(event: string, payload: object) {
    const answer = await emit(this.socket!, event, payload);
    if (answer?.view) this.hearView(answer.view);
    answer?.record?.moves.forEach((move, seq) =>
      this.group.game(answer.table.game).hear(seq, move),
    );
    return answer;
  }

  private hearTable(table: Table) {
    const game = this.group.game(table.game);
    if (table.rematch.game) ledger.hearFinal(game, 'rematch', table.rematch.game, 'doubled');
    if (this.hearsTable) ledger.hear(game, tableFacts(table));
  }

  private hearView(view: ClassView) {
    if (view.revision < this.view?.revision) return;
    this.view = view;
    const facts = viewFacts(view);
    ledger.hear(this.room!.subject, facts);
    const place = Object.keys(facts).find((name) => name.startsWith('place '));
    if (place) ledger.hearFinal(this.room!.subject, place, facts[place], 'doubled');
  }
}

/** A game with an open seat, which a stranger takes, and then its rematch. */
async function playGames(group: Group) {
  const form = { ...GAME, adversary: 'human', player: 'human', open: 'player' };
  const { id, tokens } = await group.write('new game', () => post('/api/games', form));
  const first = group.game(id);
  ledger.confirm(first, 'new game', { exists: true });
  const [host, guest] = [new Client(group), new Client(group)];
  host.hearsTable = true;
  const sat = await guest.write('seat', first, { 'player seated': true }, 'sit', { game: id }, [
    'not-open',
  ]);
  if (!sat.ok && sat.tries === 1) throw new Error(`The seat of ${first.name} was not open.`);
  if (!sat.ok) return void ledger.seatsWithoutToken++;

  async function playOut(game: Game, hostSide: Side) {
    const seats = [
      { client: host, side: hostSide, token: tokens.adversary },
      { client: guest, side: opponent(hostSide), token: sat.token },
    ];
    for (const { client, side, token } of seats) {
      await client.join(game, side, token);
      game.tokens[side] = token;
      ledger.confirm(game, 'seat', { [`seat of ${token}`]: side });
    }
    const on = game === first;
    await host.write('hints', game, { hints: on }, 'hints', { game: game.id, on });
    await Promise.all(seats.map(({ client, side }) => client.play(game, side, 'move')));
  }

  await playOut(first, 'adversary');
  const offer = (client: Client, side: Side) =>
    client.write('rematch', first, { [`${side} offers a rematch`]: true }, 'rematch', { game: id });
  await offer(host, 'adversary');
  const { game: next } = await offer(guest, 'player');
  if (!next) throw new Error(`Two offers made no rematch of ${first.name}.`);
  ledger.hearFinal(first, 'rematch', next, 'doubled');
  ledger.confirm(group.game(next), 'rematch', { exists: true });
  await playOut(group.game(next), 'player');
}

/** What a server has of a class, as its teacher and each student see it. */
async function readClass(id: string, [teacher, ...students]: string[]): Promise<Facts> {
  const { view } = await look('class-join', { class: id, token: teacher });
  if (!view) return {};
  const facts = viewFacts(view);
  for (const token of students) {
    const own = (await look('class-join', { class: id, token })).view;
    facts[`student of ${token}`] = own?.student ?? null;
    if (!own) continue;
    // A vote that is missing shows in no view, so the ballot says which to expect.
    const vote = `vote of ${own.student} in round ${view.run} after ${view.ballot?.seq} moves`;
    Object.assign(facts, { [vote]: null }, viewFacts(own));
  }
  await look('class-leave', { class: id });
  return facts;
}

/** A class that plays a round in each format. One student too many enrols, and is removed. */
async function teachClass(group: Group) {
  const { random } = group;
  const lesson = { ...READY_LESSON, rounds: shuffled(ROUNDS, random) };
  const { id, code, token } = await group.write('new class', () =>
    post('/api/classes', { lesson }),
  );
  const tokens = [token];
  const subject = { name: `class ${id}`, abandon: group.stop, read: () => readClass(id, tokens) };
  ledger.confirm(subject, 'new class', { code });
  const teacher = new Client(group, { subject, id, token });
  const act = (kind: Write, action: Action, facts: Facts) =>
    teacher.write(kind, subject, facts, 'class-act', { action });

  async function enrol(count: number) {
    const form = { code, name: `Student ${count}`, token: randomUUID() };
    ledger.ask(subject, 'enrolment', { students: count });
    const send = () => group.write('enrolment', () => post('/api/classes/join', form));
    const { student } = await send();
    tokens.push(form.token);
    const facts = { students: count, [`student of ${form.token}`]: student };
    ledger.confirm(subject, 'enrolment', facts);
    if (random() < RESENT) await send();
    return { student, token: form.token };
  }

  async function predict(client: Client, run: number) {
    const playerWins = random() < 0.5;
    const facts = { [`prediction of ${client.view.student} in round ${run}`]: playerWins };
    await client.write('prediction', subject, facts, 'class-predict', { run, playerWins });
    return playerWins;
  }

  /** Waits for a student's game, and joins it. */
  async function enter(client: Client, run: number, leg: number, seated: boolean) {
    const dealt = () =>
      client.view.run === run && client.view.game?.leg === leg && client.view.game;
    const place = await client.until(`a game in round ${run} of ${subject.name}`, dealt);
    const game = group.game(place.id, ROUND_RULES);
    ledger.confirm(game, 'announcement', { exists: true });
    await client.join(game, seated ? place.side : null, seated ? client.room!.token : undefined);
    return { game, side: place.side };
  }

  async function playBoards(run: number, legs: number) {
    const games = new Set<Game>();
    let decisions = 0;
    const play = async (client: Client) => {
      for (let leg = 1; leg <= legs; leg++) {
        const { game, side } = await enter(client, run, leg, true);
        games.add(game);
        const made = await client.play(game, side, 'class move');
        decisions += made;
      }
    };
    await Promise.all(students.map(play));
    return { games: games.size, saved: decisions, sent: decisions };
  }

  async function playVote(run: number) {
    const [{ game }] = await Promise.all(students.map((client) => enter(client, run, 1, false)));
    const votes = { saved: 0, sent: 0 };
    async function vote(client: Client, seq: number, move: Move) {
      const facts = { [`vote of ${client.view.student} in round ${run} after ${seq} moves`]: move };
      const ballot = { game: game.id, seq, move };
      votes.sent++;
      // After a restart the vote may be counted among those who are back, and the rest are too late.
      const { ok } = await client.write('vote', subject, facts, 'class-vote', ballot, ['stale']);
      if (ok) votes.saved++;
    }
    async function voteToEnd() {
      while (!game.position.ending) {
        const [seq, { position }] = [game.moves.length, game];
        if (turnOf(game.rules, position) === 'player') {
          const { moves } = legalMoves(game.rules, position);
          const facts = game.nextCount('player');
          const voters = students.slice(random() < 0.5 ? 1 : 0);
          ledger.ask(game, 'vote', facts);
          await Promise.all(voters.map((client) => vote(client, seq, pick(moves, random))));
          const action = { type: 'count', game: game.id, seq };
          if (voters.length < STUDENTS)
            await teacher.write('count', game, facts, 'class-act', { action });
        }
        await students[0].until(`move ${seq} of ${game.name}`, () => game.moves.length > seq);
      }
    }
    await teacher.join(game, 'adversary', token);
    await Promise.all([teacher.play(game, 'adversary', 'class move'), voteToEnd()]);
    return { games: 1, ...votes };
  }

  let titles = 0;
  /** Keeps the class writing while its students wait for a bot or a return game. */
  async function retitleDuring(work: Promise<unknown>) {
    do {
      const title = `Lesson ${++titles}`;
      await act('set, lesson', { type: 'lesson', lesson: { ...lesson, title } }, { title });
    } while (await Promise.race([work.then(() => false), delay(RETITLE_MS, true)]));
  }

  const students: Client[] = [];
  for (const count of range(STUDENTS)) {
    students.push(new Client(group, { subject, id, ...(await enrol(count + 1)) }));
  }
  const extra = await enrol(STUDENTS + 1);
  await teacher.until('the roll', () => teacher.view.students.length > STUDENTS);
  const removed = { students: STUDENTS, [`student of ${extra.token}`]: null };
  await act('rename, remove', { type: 'remove', student: extra.student, ban: false }, removed);
  for (const client of students) await client.until('the class', () => true);

  for (const [index, { format }] of lesson.rounds.entries()) {
    const run = index + 1;
    const phase = `phase of round ${run}`;
    const [{ student }, name, hints] = [students[index].view, `Renamed ${run}`, run % 2 === 1];
    await act(
      'rename, remove',
      { type: 'rename', student, name },
      { [`name of ${student}`]: name },
    );
    await act('set, lesson', { type: 'set', hints }, { hints });

    const started = { 'rounds started': run, [phase]: 'predicting' };
    await act('start, play, end', { type: 'start', run: index, index }, started);
    const answers = await Promise.all(students.map((client) => predict(client, run)));
    await act('start, play, end', { type: 'play', run }, { [phase]: 'playing' });
    const playing = format === 'vote' ? playVote(run) : playBoards(run, format === 'pairs' ? 2 : 1);
    const [{ games, saved, sent }] = await Promise.all([playing, retitleDuring(playing)]);
    ledger.ask(subject, 'announcement', { 'rounds marked': run });
    await act('start, play, end', { type: 'end', run }, { [phase]: 'debrief' });

    await teacher.until(`the marks of ${subject.name}`, () => teacher.view.debriefs.length >= run);
    const yes = answers.filter(Boolean).length;
    const [kind, decisions] = [
      format === 'vote' ? 'vote' : 'class move',
      `decisions in round ${run}`,
    ] as const;
    ledger.confirm(subject, 'announcement', {
      'rounds marked': run,
      [`games in round ${run}`]: games,
    });
    ledger.confirm(subject, 'prediction', {
      [`answers in round ${run}`]: { yes, no: STUDENTS - yes },
    });
    ledger.confirm(subject, kind, { [decisions]: saved });
    ledger.ask(subject, kind, { [decisions]: sent });
  }
}

/** Keeps games and classes going. `finish` lets them end, and gives the reasons of those that could not. */
export function startClients(games: number, classes: number, random: Random) {
  const failures: string[] = [];
  let finishing = false;
  async function keepGoing(script: (group: Group) => Promise<void>) {
    while (!finishing) {
      const group = new Group(random);
      // A group that the ledger has stopped is counted there.
      await script(group).catch(({ message }) => group.stopped || failures.push(message));
      group.stop();
    }
  }
  const scripts = [...range(games).map(() => playGames), ...range(classes).map(() => teachClass)];
  const running = Promise.all(scripts.map(keepGoing));
  return {
    async finish() {
      finishing = true;
      await running;
      return failures;
    },
  };
}
