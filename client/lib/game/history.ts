// Replays a list of moves into what the board displays. The referee's position has only the active
// jobs, so this adds the finished ones, and gives each job a slot and a colour.

import { range } from '../../../shared/base/arrays.ts';
import { sameMove, type Move } from '../../../shared/game/move.ts';
import { START, type Job, type Position } from '../../../shared/game/position.ts';
import { play } from '../../../shared/game/referee.ts';
import type { Rules } from '../../../shared/game/rules.ts';
import { moveSentence } from '../../../shared/text/moves.ts';
import { JOB_COLOURS, type TimelineJob } from '../board/view.ts';

/** A job with its slot and colour, which never change. Time is counted in the adversary's moves. */
export interface PlacedJob extends Job, TimelineJob {
  readonly slot: number;
}

export interface GameHistory {
  readonly rules: Rules;
  readonly moves: readonly Move[];
  readonly position: Position;
  /** Every job so far, job i at index i − 1. */
  readonly jobs: readonly PlacedJob[];
  /** Each move in words. */
  readonly sentences: readonly string[];
  /** Why the referee refused a move, if it did. The history then stops before that move. */
  readonly flaw: string | null;
}

export function activeJobs({
  position,
  jobs,
}: Pick<GameHistory, 'position' | 'jobs'>): PlacedJob[] {
  return position.active.map(({ id }) => jobs[id - 1]);
}

/** The jobs that have finished since a request was last served. */
export function justFinished({ jobs }: Pick<GameHistory, 'jobs'>): PlacedJob[] {
  const since = jobs.at(-1)?.start ?? 0;
  return jobs.filter(({ end }) => end !== null && end > since);
}

export function freeSlot(active: readonly PlacedJob[]): number {
  const taken = new Set(active.map(({ slot }) => slot));
  let slot = 0;
  while (taken.has(slot)) slot++;
  return slot;
}

/** Colours are used in rotation, skipping those of active jobs unless all are taken. */
function freeColour(active: readonly PlacedJob[], id: number): number {
  const round = range(JOB_COLOURS).map((step) => (id - 1 + step) % JOB_COLOURS);
  return round.find((colour) => active.every((job) => job.colour !== colour)) ?? round[0];
}

function placeJobs(jobs: PlacedJob[], before: Position, after: Position): void {
  const active = activeJobs({ position: before, jobs });
  const kept = new Set(after.active.map(({ id }) => id));
  const step = after.spent - 1;
  for (const job of active) if (!kept.has(job.id)) jobs[job.id - 1] = { ...job, end: step };
  for (const job of after.active.filter(({ id }) => id > before.served)) {
    const place = { slot: freeSlot(active), colour: freeColour(active, job.id) };
    const placed = { ...job, ...place, start: step, end: null };
    jobs.push(placed);
    active.push(placed);
  }
}

function leadsTo(known: GameHistory, rules: Rules, moves: readonly Move[]): boolean {
  if (known.rules !== rules || known.flaw || known.moves.length > moves.length) return false;
  return known.moves.every((move, seq) => move === moves[seq] || sameMove(move, moves[seq]));
}

/**
 * Replays the moves. If they extend the history `known`, only the new ones are replayed, and if
 * there are no new ones, `known` itself is returned.
 */
export function historyOf(rules: Rules, moves: readonly Move[], known?: GameHistory): GameHistory {
  const base = known && leadsTo(known, rules, moves) ? known : undefined;
  if (base?.moves.length === moves.length) return base;
  const jobs = [...(base?.jobs ?? [])];
  const sentences = [...(base?.sentences ?? [])];
  let position = base?.position ?? START;
  let flaw = null;
  for (const move of moves.slice(sentences.length)) {
    const next = play(rules, position, move);
    if (!next.ok) {
      flaw = `Move ${sentences.length + 1} cannot be played. ${next.error.message}`;
      break;
    }
    placeJobs(jobs, position, next.value);
    sentences.push(moveSentence(rules.code, position, move));
    position = next.value;
  }
  return { rules, moves: moves.slice(0, sentences.length), position, jobs, sentences, flaw };
}
