/**
 * The text of a saved file. Windows tools write UTF-16, with or without a byte-order mark; a matrix
 * is mostly ASCII, so the place of the first zero byte tells the byte order.
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  // Legacy code pages agree with UTF-8 on digits. Other characters in a row are refused later, with
  // their line.
  return new TextDecoder().decode(bytes);
}

/** The encodings in which spreadsheets save text that is not Unicode, each with its usual name. */
export const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1254': 'Turkish',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  macintosh: 'Western European (Mac)',
} as const;
export type CodePage = keyof typeof CODE_PAGES;

const LANGUAGES: readonly (readonly [CodePage, RegExp])[] = [
  ['windows-1250', /^(cs|hr|hu|pl|ro|sk|sl)\b/],
  ['windows-1257', /^(et|lt|lv)\b/],
  ['windows-1254', /^(az|tr)\b/],
  ['windows-1251', /^(be|bg|kk|mk|ru|sr|uk)\b/],
  ['windows-1253', /^el\b/],
  ['windows-1255', /^he\b/],
  ['windows-1256', /^(ar|fa|ur)\b/],
  ['big5', /^zh-(TW|HK|Hant)/],
  ['gbk', /^zh\b/],
  ['shift_jis', /^ja\b/],
  ['euc-kr', /^ko\b/],
];

/**
 * Null if the bytes are Unicode. Otherwise they do not say which code page they are in, so this is
 * the one that Windows uses for the reader's languages, and the reader must check the result.
 */
export function likelyCodePage(bytes: Uint8Array, languages: readonly string[]): CodePage | null {
  const text = decodeText(bytes);
  // A replacement character that the file itself holds is not a fault of the decoding.
  const exact = new TextEncoder().encode(text).length <= bytes.length;
  if (!text.includes('\ufffd') || exact || bytes.includes(0)) return null;
  const found = languages.flatMap((language) =>
    LANGUAGES.filter(([, tags]) => tags.test(language)),
  );
  return found.at(0)?.[0] ?? 'windows-1252';
}
