import { expect, test } from 'vitest';
import { unwrap } from '../../../shared/base/result.ts';
import { readCertificate, type StatedClaim } from '../../../shared/certificates/read.ts';
import { checked } from './support.ts';

const ONLINE: StatedClaim = { code: 'triangle', level: 'online', t: 2 };
const PLAIN = '(), ({1}), ({2}), ({1},{2}), ({2},{1}), ({1},{2,3}), ({2},{1,3})';
const typed = (text, given = ONLINE) => checked(unwrap(readCertificate(text, given)));
const lists = PLAIN.replace(/[({]/g, '[').replace(/[)}]/g, ']');

test.each([
  PLAIN,
  `H = {${PLAIN}}.`,
  `# mine\r\n${PLAIN.replaceAll(', ', '\r\n').replace('()', '∅').replace('2,3', '3 2')}`,
  `\\RHs:=${PLAIN.replace(/[{}]/g, '\\$&').replace(', ', ',\\nonumber\\\\\n&')}`,
  `[${lists}]`,
  `{"histories": [${lists}]}`,
])("the paper's collection for the triangle, typed as %j", (text) => {
  expect(typed(text)).toMatchObject({
    valid: true,
    properties: [
      { name: 'prefix-closed', holds: true },
      { name: 'extension', holds: true },
      { name: 'exchange', holds: false },
    ],
  });
});

test('a failure names its history and request', () => {
  const { valid, properties } = typed(PLAIN.replace(', ({2},{1,3})', ''));
  expect(valid).toBe(false);
  expect(properties![1]).toMatchObject({ holds: false, history: [[2]], request: 2 });
});

test('the same collection is not subset-closed', () => {
  expect(typed(PLAIN, { ...ONLINE, level: 'async' }).reason).toBe(
    'The collection has {{1},{2,3}} but not {{2,3}}.',
  );
});

test('complete histories alone stand or fall by the exchange property', () => {
  const given: StatedClaim = { code: 'replication-2x2', level: 'async', t: 2 };
  expect(typed('{{1},{2}} {{1},{3}} {{2},{3}} {{3},{4}} {{1},{4}}', given).valid).toBe(true);
  expect(typed('{{1},{2}} {{1},{3}} {{3},{4}}', given).reason).toBe(
    'In {{1},{2}}, no set for request 2 can replace {1}.',
  );
});

test('a menu can be typed', () => {
  const given: StatedClaim = { code: 'replication-2x2', level: 'strong', t: 2 };
  expect(typed('{{1},{2},{3},{4}}', given).valid).toBe(true);
  expect(typed('{1},{2},{3}', given).reason).toContain('With {{3}} in use');
});

test.each([
  [' \n', ONLINE, 'empty'],
  ['({1})\n({1},{2)', ONLINE, 'Line 2: ")"'],
  ['({1})\n({1},{2}', ONLINE, 'Line 2: a ")" is missing'],
  ['({1.5})', ONLINE, '"."'],
  ['({-1})', ONLINE, '"-"'],
  ['{"version": 1', {}, 'not valid JSON'],
  ['{"version": 1}', ONLINE, 'states its own'],
  [PLAIN, { t: 2 }, 'needs its code, level'],
])('%j is refused', (text, given, message) => {
  expect(readCertificate(text, given)).toMatchObject({
    error: { message: expect.stringContaining(message) },
  });
});
