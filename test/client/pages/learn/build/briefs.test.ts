import { describe, expect, test } from 'vitest';
import { STEPS } from '../../../../../client/lib/path/path.ts';
import { BRIEFS, parOf } from '../../../../../client/pages/learn/build/briefs.ts';
import {
  firstDraft,
  lostSymbols,
  matrixOfDraft,
} from '../../../../../client/pages/learn/build/draft.ts';
import { range } from '../../../../../shared/base/arrays.ts';
import { unwrap } from '../../../../../shared/base/result.ts';
import { batches } from '../../../../../shared/game/legal.ts';
import { replay } from '../../../../../shared/game/record.ts';
import { checkRules } from '../../../../../shared/game/rules.ts';
import { attackTask, verdictTask } from '../../../../../shared/tasks/games.ts';
import { taskContext } from '../../../../support/tasks.ts';

const BUILDS = STEPS.filter(({ kind }) => kind === 'build');

/** The code that each step's last hint describes. "ab" is a server that holds a+b. */
const ANSWERS = {
  'build-first': 'a b ab',
  'build-one-spare': 'a b c abc',
  'build-three-requests': 'a a b b ab',
  'build-twice': 'a b c abc a b c abc',
  'build-six': 'a b c ab ac bc',
  'build-seven': 'a b c ab ac bc abc',
  'build-square': 'a b c d ab cd ac bd',
  'build-nine': 'a b c d ab cd ac bd abcd',
  'build-come-and-go': 'a a b b',
  'build-groups': 'a b c d ab cd abcd',
  'build-five': 'a b ac bc abc',
  'build-three-jobs': 'a b c ab ac bc abc a',
  'build-four-jobs': 'a b ac bc abc a b ac bc abc',
  'build-last': 'a b c ad bd cd abd acd bcd',
};
const ABOUT_COPIES = ['build-come-and-go'];
/** The steps whose idea is to add the sum of everything: to copies, or to the previous answer. */
const ABOUT_THE_FULL_SUM = {
  copies: ['build-first', 'build-one-spare', 'build-three-requests', 'build-twice'],
  previous: ['build-three-requests', 'build-seven', 'build-nine'],
};

const answerTo = (id) =>
  ANSWERS[id]
    .split(' ')
    .map((sum) => [...sum].reduce((held, letter) => held | (1 << 'abcd'.indexOf(letter)), 0));

describe.each(BUILDS.map(({ id }, at) => [id, BUILDS[at - 1]?.id]))('%s', (id, previous) => {
  const brief = BRIEFS[id];
  const { k, t, model } = brief;
  const par = parOf(brief);
  const all = 2 ** k - 1;
  const plain = range(k).map((bit) => 1 << bit);
  const settingsOf = (draft) => ({ code: matrixOfDraft(draft, k), model, t });
  const holds = (draft) =>
    lostSymbols(draft, k).length === 0 &&
    unwrap(verdictTask({ settings: settingsOf(draft) }, taskContext)).winner === 'player';
  /** Every draft of a length whose servers are chosen from these. */
  const drafts = (choices, length) =>
    [...batches(choices.length, length)].map((picks) => picks.map((at) => choices[at - 1]));

  test('the hinted code holds at par, and the editor has room for it', () => {
    expect(answerTo(id)).toHaveLength(par);
    expect(attackTask({ settings: settingsOf(answerTo(id)) }, taskContext).value).toBeNull();
    expect(firstDraft(brief).length).toBeGreaterThan(par);
  });

  test('with any server of it removed, the attack is a whole game that the adversary wins', () => {
    for (const gone of range(par)) {
      const draft = answerTo(id).filter((_, at) => at !== gone);
      const settings = settingsOf(draft);
      const line = unwrap(attackTask({ settings }, taskContext));
      const positions = unwrap(replay(unwrap(checkRules(settings)), line));
      expect(positions.at(-1).ending).toEqual({ winner: 'adversary', reason: 'blocked' });
    }
  });

  // The test of the findings searches the longer codes.
  if (k <= 3 && par <= 8)
    test('no code at all holds below par', () => {
      const everything = range(all).map((held) => held + 1);
      expect(drafts(everything, par - 1).filter(holds)).toEqual([]);
    });

  test('copies hold, but reach par only where that is the idea', () => {
    expect(holds(plain.flatMap((held) => range(t).map(() => held)))).toBe(true);
    expect(drafts(plain, par).some(holds)).toBe(ABOUT_COPIES.includes(id));
  });

  if (!ABOUT_COPIES.includes(id))
    test('the sum of everything helps only where it should', () => {
      expect(drafts([...plain, all], par).some(holds)).toBe(ABOUT_THE_FULL_SUM.copies.includes(id));
    });

  if (BRIEFS[previous]?.k <= k)
    test('the previous answer is not enough', () => {
      const kept = [...answerTo(previous), ...plain.slice(BRIEFS[previous].k)];
      const filled = range(Math.max(0, par - kept.length)).map(() => all);
      expect(kept.length <= par && holds(kept)).toBe(false);
      if (!ABOUT_THE_FULL_SUM.previous.includes(id))
        expect(kept.length <= par && holds([...kept, ...filled])).toBe(false);
    });
});
