// Finds the symbols and formulas in English text, so that they can be set in italics and hidden
// from translators.

/**
 * Matches a symbol: x with a number, or a single letter. An "a" that is followed by a word is taken
 * for the article, unless that word is one of those listed, which only follow the symbol.
 */
const SYMBOL =
  /(^|[^A-Za-z'])(x\d+|[b-z]|a(?! (?!(?:and|nor|itself|yet|from|cannot|on)\b)[a-z]{2}))(?![A-Za-z])/g;

const TERM = String.raw`(?:\d+·)?\(?(?:\d*(?:x\d+|[a-z])|\d+)\)?`;
/** A sum or an equation, such as "2·(a+b) + b = a" or "t = 3". */
const FORMULA = new RegExp(String.raw`(^|[^\w'])(${TERM}(?:\s?[+=≤]\s?${TERM})+)(?!\w)`, 'g');

/** Like `split`, for a pattern whose first group is what must come before the piece in its second. */
function splitAt(pattern: RegExp, text: string): string[] {
  const pieces: string[] = [];
  let end = 0;
  for (const { 1: before, 2: piece, index } of text.matchAll(pattern)) {
    pieces.push(text.slice(end, index) + before, piece);
    end = index + before.length + piece.length;
  }
  return [...pieces, text.slice(end)];
}

/** Splits a sentence so that the pieces at odd indices are its formulas. */
export function splitAtFormulas(text: string): string[] {
  return splitAt(FORMULA, text);
}

/** Splits a sentence or a sum so that the pieces at odd indices are its symbols. */
export function splitAtSymbols(text: string): string[] {
  return splitAt(SYMBOL, text);
}
