import { splitGraphemes } from 'unicode-segmenter/grapheme';
import { pick, type Random } from '../base/random.ts';

export const MOST_LETTERS = 32;
/** A letter can carry any number of accents, so the length in code points is bounded too. */
const MOST_CODE_POINTS = 96;

/** Control characters, lone surrogates, and the marks that change the direction of text. */
const UNSAFE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

const COLOURS =
  'Amber Azure Coral Crimson Golden Indigo Ivory Jade Lilac Maple Olive Ruby Saffron Silver Teal Violet'.split(
    ' ',
  );
const ANIMALS = (
  'Badger Beaver Bison Crane Dolphin Falcon Finch Fox Gecko Heron Ibex Koala Lynx Marten Moose Newt ' +
  'Otter Owl Panda Penguin Puffin Raven Robin Seal Swan Tiger Turtle Walrus Whale Wolf Wren Zebra'
).split(' ');

/** Text on one line, without the characters that could disturb the text around it. */
export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').replace(UNSAFE, '').normalize('NFC').trim();
}

/** A name as it is shown: any script, on one line, of bounded length. Empty if nothing visible is left. */
export function cleanName(text: string): string {
  let name = '';
  // Intl.Segmenter is missing from Firefox 115, and crashes a Node that was built with small ICU.
  for (const letter of [...splitGraphemes(oneLine(text))].slice(0, MOST_LETTERS)) {
    if ([...name, ...letter].length > MOST_CODE_POINTS) break;
    name += letter;
  }
  return nameKey(name) ? name.trim() : '';
}

/** Whether `cleanName` would cut this name short. */
export function isOverlong(text: string): boolean {
  const name = cleanName(text);
  return name !== '' && name !== oneLine(text);
}

/** Equal for names that a teacher could not tell apart on the wall. Accents count. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').replace(INVISIBLE, '').toLowerCase().replace(/\s+/g, ' ').trim();
}

export function generatedName(random: Random): string {
  return `${pick(COLOURS, random)} ${pick(ANIMALS, random)}`;
}

/** The name, with the least number after it that no one else has. */
export function uniqueName(name: string, taken: Iterable<string>): string {
  const keys = new Set([...taken].map(nameKey));
  let unique = name;
  for (let number = 2; keys.has(nameKey(unique)); number++) unique = `${name} ${number}`;
  return unique;
}
