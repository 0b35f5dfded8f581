// Prepares a text for the readers: normalises its characters, and removes comments and prompts.

import { ReadFailure, refuse } from './read-failure.ts';

const MAX_CHARACTERS = 2 ** 28;
const MAX_LINES = 2 ** 22;
const MAX_NESTING = 64;

/** A text split into what a program would run and its comments. Both keep the line numbers. */
export interface Source {
  readonly lines: readonly string[];
  readonly comments: string;
  /** Whether it was copied from a prompt, where a matrix that is typed is also printed. */
  readonly prompted: boolean;
}

/** The start of a comment. A spreadsheet's #N/A or #REF! is none, or its row would be dropped. */
const COMMENT = /#(?!N\/[AVBD]\b|[\p{Lu}/0¡]{1,12}[!?])|%|\/\//u;
const PROMPT =
  /^(?:sage:|\.{3,4}:|(?:gap|magma|julia|octave(?::\d+)?)>|>{1,3}(?= |$)|(?:In |Out)\[\d+\]:)/;
/** The fence of a Markdown block, or the line by which a CSV file declares its separator. */
const WRAPPING = /^(?:```\w*|"?sep=.?"?)$/;

export function lineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Only the line ends of a text, so that replacing the text keeps the line numbers. */
export function blanked(text: string): string {
  return '\n'.repeat(lineEnds(text));
}

/** Makes every line end \n, and turns a word processor's digits, signs and spaces into ASCII. */
export function normalized(input: string): string {
  if (input.length > MAX_CHARACTERS) {
    throw new ReadFailure(
      'too-large',
      `The text is too large: at most ${MAX_CHARACTERS} characters fit.`,
    );
  }
  const text = input.replace(/\r{0,2}\n|[\r\u0085\u2028\u2029]/g, '\n');
  if (lineEnds(text) > MAX_LINES) {
    throw new ReadFailure('too-large', `The text is too large: at most ${MAX_LINES} lines fit.`);
  }
  if (!/[\u0080-\uffff]/.test(text)) return text;
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[⁰¹²³⁴-⁹]{1,9}/g, '^$&')
    .replace(/[₀-₉]{1,9}/g, '_$&')
    .replace(/[\u0080-\u{10ffff}]/gu, (sign) => sign.normalize('NFKC'))
    .replace(/[−‐-–]/g, '-')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

export function checkNesting(text: string): void {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[[\]{}]/g)) {
    depth = '[{'.includes(bracket) ? depth + 1 : Math.max(0, depth - 1);
    if (depth <= MAX_NESTING) continue;
    refuse(lineAt(text, index), `brackets are nested more than ${MAX_NESTING} deep`, 'too-large');
  }
}

export function sourceOf(text: string): Source {
  const python = /^ *>>> /m.test(text);
  const comments: string[] = [];
  let prompted = false;
  let inBlock = false;
  const lines = text.split('\n').map((whole) => {
    let line = whole;
    let comment = '';
    const start = inBlock ? 0 : line.split(COMMENT, 1)[0].indexOf('/*');
    if (start >= 0) {
      const close = line.indexOf('*/', start);
      inBlock = close < 0;
      const end = inBlock ? line.length : close + 2;
      comment = line.slice(start, end);
      line = `${line.slice(0, start)} ${line.slice(end)}`;
    }
    const [content] = line.split(COMMENT, 1);
    comments.push(comment + line.slice(content.length));
    const bare = content.trim();
    const prompt = PROMPT.exec(bare)?.[0] ?? (python && bare.startsWith('... ') ? '...' : '');
    prompted ||= prompt !== '';
    if (prompt) return bare.slice(prompt.length).trim();
    // A leading tab is an empty cell.
    return WRAPPING.test(bare) ? '' : bare && content.startsWith('\t') ? `\t${bare}` : bare;
  });
  return { lines, comments: comments.join('\n'), prompted };
}

export function lineAt(text: string, index: number): number {
  return lineEnds(text.slice(0, index)) + 1;
}
