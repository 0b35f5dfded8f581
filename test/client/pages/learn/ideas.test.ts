// Each chapter must need its idea: a reader who lacks the idea does not reach the goal.

import { expect, it } from 'vitest';
import type { GameHistory } from '../../../../client/lib/game/history.ts';
import { fillsFor } from '../../../../client/lib/game/menu-draft.ts';
import { reached, type Exercise } from '../../../../client/pages/learn/chapter.ts';
import {
  BEST_COPIED,
  CopiesAndSums,
  sumsAreAhead,
} from '../../../../client/pages/learn/copies-and-sums.ts';
import { COURSE } from '../../../../client/pages/learn/course.ts';
import { oneTo, range } from '../../../../shared/base/arrays.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { freeSets } from '../../../../shared/codes/free-sets.ts';
import type { Move } from '../../../../shared/game/move.ts';
import { checkRules } from '../../../../shared/game/rules.ts';
import { anyMove, anyStarredSet, asBot, gamesOf, type Reader } from './walkthrough.ts';

const SEEDS = range(5);

/** The reader's games on several tries, apart by whether they reach the goal. */
function results(exercise: Exercise, reader: Reader, seeds = SEEDS) {
  const games = seeds.flatMap((seed) => gamesOf(exercise, reader, seed));
  const passed = games.filter(({ position }) => reached(exercise, position));
  return { games, passed, failed: games.filter((game) => !passed.includes(game)) };
}

function expectAll(games: readonly GameHistory[], test: (game: GameHistory) => boolean) {
  expect(games.length).toBeGreaterThan(0);
  expect(games.filter((game) => !test(game)).map(({ sentences }) => sentences)).toEqual([]);
}

const usesSum = ({ jobs }: GameHistory) => jobs.some(({ columns }) => columns.length > 1);
const hasFinish = ({ moves }: GameHistory) => moves.some(({ type }) => type === 'finish');
const isLost = ({ position }: GameHistory) => position.ending?.winner === 'adversary';
const largestSet: Reader = (history) => anyMove(history).slice(-1);
const menuOf = (sets: readonly (readonly number[])[]): Move => ({ type: 'menu', sets });
const anyFill: Reader = ({ rules }) => fillsFor(rules).map(({ menu }) => menuOf(menu));
const copiesOnly: Reader = ({ rules }) => [
  menuOf(fillsFor(rules)[0].menu.filter((set) => set.length === 1)),
];

/** Whether the batch is served by giving each request in turn its first free set. */
function servedInTurn({ settings, start = [] }: Exercise, mostServers = Infinity): boolean {
  const rules = unwrap(checkRules(settings));
  const busy = new Set<number>();
  return start
    .flatMap((move) => (move.type === 'batch' ? move.symbols : []))
    .every((symbol) => {
      const set = freeSets(rules, symbol, busy).sets.at(0);
      set?.forEach((column) => busy.add(column));
      return set && set.length <= mostServers;
    });
}

const IDEAS: Record<string, (exercise: Exercise) => void> = {
  recover(exercise) {
    const { games, failed } = results(exercise, anyMove);
    expectAll(games, (game) => game.jobs.length === 2 && usesSum(game));
    expect(failed).toEqual([]);
  },
  batch(exercise) {
    expect(servedInTurn(exercise, 1)).toBe(false);
  },
  online(exercise) {
    expectAll(results(exercise, anyMove).passed, ({ jobs }) => jobs[0].columns.length === 1);
    expect(results(exercise, largestSet).passed).toEqual([]);
  },
  finish(exercise) {
    const { games, passed } = results(exercise, anyMove);
    expectAll(games, isLost);
    expectAll(passed, (game) => hasFinish(game) && game.position.active.length === 1);
    // The closing words name the house.
    expectAll(passed, ({ position }) => position.pending[0] === 2);
    expect(results(exercise, largestSet).passed).toEqual([]);
  },
  'change-sides'(exercise) {
    const { games, passed } = results(exercise, anyMove, [0]);
    expectAll(passed, (game) => hasFinish(game) && usesSum(game));
    expect(passed.length / games.length).toBeLessThan(0.1);
  },
  'batch-of-four'(exercise) {
    expect(servedInTurn(exercise)).toBe(false);
  },
  'four-in-turn'(exercise) {
    expectAll(results(exercise, anyMove).games, isLost);
    expect(results(exercise, largestSet).passed).toEqual([]);
  },
  'one-more-server'(exercise) {
    const ownFirst = ({ jobs }: GameHistory) => jobs[2].columns;
    for (const reader of [asBot('smallest'), largestSet]) {
      expect(results(exercise, reader).passed).toEqual([]);
    }
    expectAll(results(exercise, asBot('perfect')).passed, (game) => ownFirst(game).includes(8));
    const onSeven = { ...exercise, settings: { ...exercise.settings, code: 'simplex-3' } };
    expectAll(gamesOf(onSeven, anyMove), (game) => isLost(game) && game.jobs.length === 2);
    const tries = results(exercise, asBot('perfect')).games.map(({ sentences }) =>
      String(sentences),
    );
    expect(new Set(tries).size).toBeGreaterThan(SEEDS.length / 2);
  },
  menu(exercise) {
    for (const reader of [anyFill, copiesOnly]) expectAll(results(exercise, reader).games, isLost);
    const withoutAwkward: Reader = ({ rules }) => [
      menuOf(fillsFor(rules)[0].menu.filter((set) => String(set) !== '2,3')),
    ];
    expect(results(exercise, withoutAwkward).failed).toEqual([]);
  },
  'no-menu'(exercise) {
    expectAll(results(exercise, anyFill, [0]).passed, isLost);
    expect(results(exercise, copiesOnly, [0]).passed).toEqual([]);
  },
  // The idea is that the starred sets need no thought, so here a careless choice must win.
  large(exercise) {
    const offered: number[] = [];
    const lastStarred: Reader = (history) => {
      const moves = anyStarredSet(history);
      offered.push(moves.length);
      return moves.slice(-1);
    };
    expect(results(exercise, lastStarred, [0]).failed).toEqual([]);
    expect(offered).toEqual([5, 4, 3, 2, 1]);
  },
};

it.each(COURSE)('$slug needs its idea', ({ slug, activity, question }) => {
  if (activity.kind === 'game') return IDEAS[slug](activity);
  // With no game to play, the way on is a quiz that has one right answer.
  const answers = question?.kind === 'quiz' ? question.answers : [];
  expect(answers.filter(({ objection }) => !objection)).toHaveLength(1);
});

/** The stream after a reader has waited, made a file popular, and watched. */
function watched(wait: number, popular: number | null, seconds: number) {
  const traffic = new CopiesAndSums();
  traffic.runFor(wait);
  traffic.makePopular(popular);
  const snapshots = range(seconds).map(() => {
    traffic.runFor(1);
    return traffic.snapshot();
  });
  return { shown: snapshots.some(sumsAreAhead), ...snapshots[seconds - 1] };
}

it.each([2, 3])('sums are soon seen to be ahead when file %i is made popular', (popular) => {
  const shownWithin = (seconds: number) =>
    oneTo(60).filter((wait) => watched(wait, popular, seconds).shown).length;
  expect(shownWithin(15)).toBeGreaterThanOrEqual(54);
  expect(shownWithin(30)).toBe(60);
});

it('the texts are right about the long run, and watching alone does not pass', () => {
  const [even, wellCopied, other] = [null, BEST_COPIED, 2].map((popular) => {
    const { shown, copies, sums } = watched(0, popular, 4000);
    return { shown, ratio: copies.blocked / sums.blocked };
  });
  expect([even.shown, wellCopied.shown, other.shown]).toEqual([false, false, true]);
  expect(even.ratio).toBeGreaterThan(0.7);
  expect(even.ratio).toBeLessThan(1);
  expect(wellCopied.ratio).toBeLessThan(2);
  expect(other.ratio).toBeGreaterThan(4);
});
