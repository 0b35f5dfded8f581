// Parses collections of sets as people write them, in plain text or LaTeX, into nested lists.

import { fail, ok, type Result } from '../base/result.ts';

type Nested = number | Nested[];

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };
/**
 * Matches what is skipped (comments, LaTeX layout, a leading name such as "H =", and separators),
 * or else captures one token.
 */
const TOKEN =
  /[#%].*|\\(?:\\|[,;! ]|left|right|[bB]igg?[lr]?|q?quad|nonumber)|^ *\\?[A-Za-z]+\*? *:?=|[\s,;&$]|\.(?!\d)|(\d+|∅|\\emptyset|\\varnothing|\\?[{}]|\\?[A-Za-z]+|.)/gmu;
/** Brackets nest three deep at most: a collection, its histories, and their sets. */
const DEEPEST = 3;

/** The nested lists of a text such as "(), ({1}), ({1},{2,3})". Any bracket makes a list. */
export function readNotation(text: string): Result<Nested[], 'bad-notation'> {
  const top: Nested[] = [];
  const open: { items: Nested[]; closer: string; index: number }[] = [];
  const refuse = (index: number, what: string): Result<never, 'bad-notation'> =>
    fail('bad-notation', `Line ${text.slice(0, index).split(/\r\n?|\n/).length}: ${what}.`);
  for (const { 1: match, index } of text.matchAll(TOKEN)) {
    if (!match) continue;
    const token = match.replace(/^\\(?=[{}])/, '');
    const items = open.at(-1)?.items ?? top;
    if (/^\d/.test(token)) items.push(Number(token));
    else if (/^(∅|\\emptyset|\\varnothing)$/.test(token)) items.push([]);
    else if (token === open.at(-1)?.closer) open.pop();
    else if (Object.hasOwn(CLOSERS, token) && open.length < DEEPEST) {
      const list: Nested[] = [];
      items.push(list);
      open.push({ items: list, closer: CLOSERS[token], index });
    } else {
      const hint = 'Write a history as ({1},{2,3}) or {{1},{2,3}}';
      return refuse(index, `"${token.slice(0, 20)}" does not belong here. ${hint}`);
    }
  }
  const unclosed = open.at(-1);
  return unclosed ? refuse(unclosed.index, `a "${unclosed.closer}" is missing`) : ok(top);
}

function depthOf(item: Nested): number {
  return typeof item === 'number'
    ? 0
    : 1 + item.reduce<number>((most, each) => Math.max(most, depthOf(each)), 0);
}

/** The items of a list, whether or not it was typed inside brackets of its own. */
export function unwrapped(items: Nested[], itemDepth: number): Nested[] {
  const [only] = items;
  return items.length === 1 && Array.isArray(only) && depthOf(only) > itemDepth ? only : items;
}
