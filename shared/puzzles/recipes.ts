// What sets the versions of the generator apart: which codes each draws, and which positions it
// accepts. Links rely on all of it, down to the order of the random draws, so a recipe never
// changes once it is released.

import { oneTo } from '../base/arrays.ts';
import type { Random } from '../base/random.ts';
import { unwrap } from '../base/result.ts';
import { freeSets } from '../codes/free-sets.ts';
import type { Move } from '../game/move.ts';
import { busyColumns, type Position } from '../game/position.ts';
import { play } from '../game/referee.ts';
import type { Rules } from '../game/rules.ts';
import type { MoveValue } from '../game/value.ts';
import { drawListedCode, drawRandomCode, type DrawnCode } from './codes.ts';
import type { PuzzleGrade, PuzzleSeries, PuzzleVersion } from './name.ts';

/** A position whose distance fits the grade. */
export interface Candidate {
  readonly rules: Rules;
  readonly position: Position;
  readonly distance: number;
  /** The legal moves. Sets come smallest first. */
  readonly legal: readonly Move[];
  /** Those of them that are right answers. There is at least one. */
  readonly right: readonly Move[];
  /** The exact value of each legal move in any position of the game. */
  readonly valuesAt: (position: Position) => readonly MoveValue[];
}

interface Recipe {
  readonly draw: () => DrawnCode;
  readonly walksPerCode: number;
  /** `codes` is the number of codes that have been drawn in vain. */
  readonly accepts: (candidate: Candidate, codes: number) => boolean;
}

const sizeOf = (move: Move): number => ('columns' in move ? move.columns.length : 0);

function halfAreWrong({ legal, right }: Pick<Candidate, 'legal' | 'right'>): boolean {
  return 2 * right.length <= legal.length;
}

/** Whether at least half of the sets of each size are wrong, so that size gives nothing away. */
function noSizeIsSafe({ legal, right }: Candidate): boolean {
  return right.every((answer) => {
    const sameSize = (move: Move): boolean => sizeOf(move) === sizeOf(answer);
    return halfAreWrong({ legal: legal.filter(sameSize), right: right.filter(sameSize) });
  });
}

function smallestSetsLose({ legal, right }: Candidate): boolean {
  return sizeOf(right[0]) > sizeOf(legal[0]);
}

/**
 * A rule of thumb for the adversary, as a score for each symbol. It requests a symbol with the
 * highest score, and finishes a job only when it can request nothing.
 */
type RuleOfThumb = (symbol: number, position: Position) => number;

/** The rules that must fail. An easy puzzle may fall to repeating a request that is not on show. */
function rulesOfThumb({ rules, position: start }: Candidate, grade: PuzzleGrade): RuleOfThumb[] {
  const repeat = (only: number) => (symbol: number) => Number(symbol === only);
  if (grade === 'easy') return start.active.map((job) => repeat(job.symbol));
  const fewestSets: RuleOfThumb = (symbol, position) =>
    -freeSets(rules, symbol, busyColumns(position)).sets.length;
  return [fewestSets, ...oneTo(rules.code.k).map(repeat)];
}

/**
 * Whether a rule of thumb can win in time. Ties go its way, both among its own moves and among the
 * longest defences, so the answer does not depend on the bot that defends.
 */
function canWin(rule: RuleOfThumb, candidate: Candidate): boolean {
  const { rules, valuesAt } = candidate;
  function winsWithin(left: number, position: Position): boolean {
    if (position.ending) return true;
    const score = ({ move }: MoveValue): number =>
      move.type === 'request' ? rule(move.symbol, position) : -Infinity;
    const values = valuesAt(position);
    const requesting = position.pending.length === 0;
    const scores = values.map((value) => (requesting ? score(value) : 0));
    const best = Math.max(...scores);
    const needed = requesting ? left - 1 : left;
    return values.some(
      ({ move, distance }, i) =>
        scores[i] === best &&
        distance === needed &&
        winsWithin(needed, unwrap(play(rules, position, move))),
    );
  }
  return winsWithin(candidate.distance, candidate.position);
}

/** After this many codes, version 1 accepts any position with a safe set and a losing one. */
const CODES_WITH_STRICT_TEST = 120;

function version1({ kind, grade }: PuzzleSeries, random: Random): Recipe {
  const wantsFirstSetToLose = grade !== 'easy' && random() < 0.7;
  return {
    draw: () => drawRandomCode(random),
    walksPerCode: 6,
    accepts(candidate, codes) {
      if (kind === 'break') return halfAreWrong(candidate);
      if (codes >= CODES_WITH_STRICT_TEST) return true;
      const { legal, right } = candidate;
      return wantsFirstSetToLose ? !right.includes(legal[0]) : halfAreWrong(candidate);
    },
  };
}

function version2({ kind, grade }: PuzzleSeries, random: Random): Recipe {
  if (kind === 'break') {
    return {
      draw: () => drawRandomCode(random),
      walksPerCode: 6,
      accepts: (candidate) =>
        halfAreWrong(candidate) &&
        !rulesOfThumb(candidate, grade).some((rule) => canWin(rule, candidate)),
    };
  }
  return {
    draw: () => drawListedCode(grade, random),
    walksPerCode: 40,
    accepts: (candidate) =>
      noSizeIsSafe(candidate) &&
      (grade === 'easy' ||
        (smallestSetsLose(candidate) && 3 * candidate.right.length <= candidate.legal.length)),
  };
}

export const RECIPES: Readonly<
  Record<PuzzleVersion, (series: PuzzleSeries, random: Random) => Recipe>
> = { 1: version1, 2: version2 };
