import { isDeepStrictEqual } from 'node:util';

const GAME_WRITES = ['new game', 'seat', 'move', 'move sent again', 'hints', 'rematch'] as const;
export const CLASS_WRITES = [
  'new class',
  'enrolment',
  'prediction',
  'vote',
  'class move',
  'start, play, end',
  'count',
  'set, lesson',
  'rename, remove',
] as const;
export const WRITES = [...GAME_WRITES, ...CLASS_WRITES];
export type Write = (typeof WRITES)[number];
/** A fact comes from a write, or else only from the server's announcements. */
type Source = Write | 'announcement';

/** Named values. A number counts something that should happen once for each time it was asked for. */
export type Facts = Record<string, unknown>;

/** A game or a class. */
export interface Subject {
  readonly name: string;
  /** What the server has now, or no facts if it lacks the subject. */
  read(): Promise<Facts>;
  /** Stops its clients, which cannot go on after a loss. */
  abandon(): void;
}

interface Entry {
  source: Source;
  /** The value that the server has promised, if any. */
  promised?: unknown;
  /** The value last asked for, which the server may have saved without saying so. */
  asked?: unknown;
}

/** The server shows facts named thus only while their round or vote lasts. */
const TEMPORARY = /^(phase|prediction|vote|place) /;

function judge({ promised, asked }: Entry, found: unknown): 'lost' | 'doubled' | null {
  if (typeof asked === 'number') {
    const bounds = [Number(promised ?? 0), asked];
    if (Number(found ?? 0) < Math.min(...bounds)) return 'lost';
    return Number(found ?? 0) > Math.max(...bounds) ? 'doubled' : null;
  }
  const allowed =
    promised === undefined || [promised, asked].some((it) => isDeepStrictEqual(it, found));
  return allowed ? null : 'lost';
}

/** All that the clients were told, to be compared with what a new process has. */
export class Ledger {
  readonly counts = Object.fromEntries(
    [...WRITES, 'announcement'].map((source) => [
      source,
      { acknowledged: 0, refused: 0, unanswered: 0, compared: 0, lost: 0, doubled: 0 },
    ]),
  );
  /** A sentence for each fact that was lost or doubled. */
  readonly findings: string[] = [];
  /** Open seats that were saved as taken, though the answer with the new token never came. */
  seatsWithoutToken = 0;
  private readonly subjects = new Map<Subject, Map<string, Entry>>();
  private readonly changed = new Set<Subject>();
  private readonly abandoned = new Set<Subject>();

  /** Call before a write is sent. From then on the server may have these values. */
  ask(subject: Subject, source: Source, facts: Facts) {
    const entries = this.entriesOf(subject);
    for (const [name, asked] of Object.entries(facts)) {
      entries.set(name, { ...entries.get(name), source, asked });
    }
  }

  /** Call when a write is acknowledged. From then on the server must have these values. */
  confirm(subject: Subject, source: Source, facts: Facts) {
    const entries = this.entriesOf(subject);
    for (const [name, value] of Object.entries(facts)) {
      entries.set(name, { source, promised: value, asked: value });
    }
  }

  /** A write that is announced binds the server, even if no acknowledgement follows. */
  hear(subject: Subject, facts: Facts) {
    for (const [name, entry] of this.entriesOf(subject)) {
      if (isDeepStrictEqual(facts[name], entry.asked)) entry.promised = entry.asked;
    }
  }

  /** Notes an announced fact that can never change, and counts it as `ifChanged` when it does. */
  hearFinal(subject: Subject, name: string, value: unknown, ifChanged: 'lost' | 'doubled') {
    const entry = this.entriesOf(subject).get(name);
    if (entry && !isDeepStrictEqual(entry.asked, value)) {
      this.report(subject, name, entry, value, ifChanged);
    } else this.confirm(subject, entry?.source ?? 'announcement', { [name]: value });
  }

  /** Compares every subject, or those with news since the last audit. No client may write meanwhile. */
  async audit(scope: 'changed' | 'all') {
    const subjects = [...(scope === 'all' ? this.subjects.keys() : this.changed)];
    this.changed.clear();
    const work = async () => {
      for (let subject = subjects.pop(); subject; subject = subjects.pop()) {
        if (!this.abandoned.has(subject)) this.compare(subject, await subject.read());
      }
    };
    await Promise.all(Array.from({ length: 8 }, work));
  }

  private compare(subject: Subject, found: Facts) {
    for (const [name, entry] of this.subjects.get(subject)!) {
      if (TEMPORARY.test(name) && !(name in found)) continue;
      this.counts[entry.source].compared++;
      const outcome = judge(entry, found[name]);
      if (outcome) this.report(subject, name, entry, found[name], outcome);
    }
  }

  private report(
    subject: Subject,
    name: string,
    { source, promised, asked }: Entry,
    found: unknown,
    outcome: 'lost' | 'doubled',
  ) {
    this.counts[source][outcome]++;
    const [expected, actual] = [promised ?? asked, found].map((it) => JSON.stringify(it));
    this.findings.push(
      `${outcome} in ${subject.name}: ${name} is ${actual ?? 'missing'}, not ${expected}`,
    );
    this.abandoned.add(subject);
    subject.abandon();
  }

  private entriesOf(subject: Subject) {
    // An abandoned subject takes no more facts, so that each loss counts once.
    if (this.abandoned.has(subject)) return new Map<string, Entry>();
    if (!this.subjects.has(subject)) this.subjects.set(subject, new Map());
    this.changed.add(subject);
    return this.subjects.get(subject)!;
  }
}
