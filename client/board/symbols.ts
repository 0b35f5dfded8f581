/** A lone letter is a symbol, except the article: an "a" before a word that no symbol comes before. */
const SYMBOL =
  /(?<![A-Za-z'])(x\d+|[b-z]|a(?! (?!(?:and|nor|itself|yet|from|cannot|on)\b)[a-z]{2}))(?![A-Za-z])/;

/** Cuts a sentence or a sum so that the pieces at odd places are its symbols. */
export function splitAtSymbols(text: string): string[] {
  return text.split(SYMBOL);
}
