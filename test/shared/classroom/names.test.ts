import { expect, test } from 'vitest';
import { newJoinCode, readJoinCode } from '../../../shared/classroom/join-code.ts';
import { cleanName, generatedName, uniqueName } from '../../../shared/classroom/names.ts';
import { seeded } from '../../../shared/base/random.ts';

test.each(['Zoë Õun', '李明', 'علی\u200cرضا', 'अनुष्का', '👩‍🔬', '=1+1', '<b>'])(
  'the name %s survives',
  (name) => {
    expect(cleanName(name)).toBe(name);
  },
);

test.each([
  ['  Zoe\u0308\n\tK ', 'Zoë K'],
  ['\u202eabc\0', 'abc'],
  ['\u200b \u3164', ''],
  ['é'.repeat(50), 'é'.repeat(32)],
  ['a\ud800', 'a'],
  ['🇪🇪'.repeat(40), '🇪🇪'.repeat(32)],
  ['क्षि'.repeat(40), 'क्षि'.repeat(24)],
  ['👨‍👩‍👧‍👦'.repeat(20), '👨‍👩‍👧‍👦'.repeat(13)],
])('%j is cleaned to %j', (text, name) => expect(cleanName(text)).toBe(name));

test('names that look the same are told apart', () => {
  expect(uniqueName('Kim', ['KIM', 'kim\u200b 2'])).toBe('Kim 3');
  expect(uniqueName('Zoë', ['Zoe'])).toBe('Zoë');
  expect(generatedName(seeded(1))).toMatch(/^\w+ \w+$/);
});

test('a join code has no look-alikes, and is read in any case and with spaces', () => {
  const random = seeded(1);
  for (let i = 0; i < 200; i++) {
    const code = newJoinCode(random);
    expect(code).toMatch(/^[^0OQ1IL2Z5S6G8BUV]{6}$/);
    expect(readJoinCode(` ${code.slice(0, 3).toLowerCase()} - ${code.slice(3)}\n`)).toBe(code);
  }
  expect(['', 'CDFHJ', 'CDFHJKM', 'CDFHJ0'].map(readJoinCode)).toEqual([null, null, null, null]);
});
