import { expect, test } from 'vitest';
import {
  likelyDuplicates,
  matchesSearch,
} from '../../../../../client/pages/teacher/people/matching.ts';

const guest = (name: string) => ({ id: name, name, number: '', email: '', onRoster: false });
const entry = (name: string, number = '') => ({ ...guest(name), number, onRoster: true });

test.each([
  ['a number after a taken name', [guest('Ana 2'), guest('Ana')], ['Ana 2 > Ana']],
  ['accents and order', [guest('nunez, ana'), entry('Ana Núñez')], ['nunez, ana > Ana Núñez']],
  ['part of one name', [guest('Ana'), entry('Ana Núñez'), entry('Ben Ito')], ['Ana > Ana Núñez']],
  ['a student number', [guest('007'), entry('Ben Ito', '007')], ['007 > Ben Ito']],
  ['part of two names', [guest('Ana'), entry('Ana Núñez'), entry('Ana Ito')], []],
  ['two entries of the roster', [entry('Wei Wang', '1'), entry('Wei Wang', '2')], []],
  ['names with no letters', [guest('🙂'), guest('🙃')], []],
])('likely duplicates, given %s', (_, people, pairs) => {
  expect(likelyDuplicates(people).map(({ extra, into }) => `${extra.name} > ${into.name}`)).toEqual(
    pairs,
  );
});

test('a search ignores case, accents and the order of words', () => {
  const ana = { name: 'Ana Núñez', number: '00123', email: 'an@example.edu' };
  for (const query of ['nunez, ANA', '0012', 'an@ex', ' '])
    expect(matchesSearch(ana, query)).toBe(true);
  expect(matchesSearch(ana, 'ana ito')).toBe(false);
});
