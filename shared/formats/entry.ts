// Parses one entry of a matrix, before its field is known.

/** coefficient · base^power. The base is a name, the q of GAP's Z(q), or absent in a constant. */
export interface Term {
  readonly coefficient: number;
  readonly base?: string | number;
  readonly power: number;
}

/** Accepts numerical programs' 1.0 and 1.000e+00, but not 01, which is more likely two entries. */
const NUMBER = /^[+-]?(?:0|[1-9]\d*)(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const TERM =
  /([+-]?)(?:(\d{1,9})\*?)?(?:(?:Z\((\d{1,9})(?:\^(\d))?\)|(~?(?:[\w$]{1,9}\.1|\p{L}[\p{L}\d]{0,11})))(?:\^(-?\d{1,9}))?)?/uy;
/** What a field's generator is called when the file does not declare a name. */
const USUAL_ROOT = /^~?(?:[abgtuwxyzαβγζθξω]|z\d|alpha|beta|gamma|zeta|theta|xi|omega|.+\.1)$/;

/** Removes LaTeX and Unicode markup. The conjugate of ω, printed with a bar, becomes ~ω. */
function withoutMarkup(text: string): string {
  return text
    .replace(/\\(?:bar|overline)/g, '~')
    .replace(/(\p{L})[\u0304\u0305]/gu, '~$1')
    .replace(/\*\*/g, '^')
    .replace(/\\cdot|·/g, '*')
    .replace(/_\{?(\d)/g, '$1')
    .replace(/[\\{}\s]/g, '');
}

/** The terms of a whole number, GAP's dot, a power or a polynomial; null for anything else. */
export function termsOf(written: string): Term[] | null {
  if (written.length > 200) return null;
  const text = written
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .trim();
  if (text === '.') return [{ coefficient: 0, power: 0 }];
  if (NUMBER.test(text)) {
    return Number.isInteger(Number(text)) ? [{ coefficient: Number(text), power: 0 }] : null;
  }
  // Two entries with no separator between them must not merge into one.
  if (/[\p{L}\d)]\s+[\p{L}\d]/u.test(text)) return null;
  const bare = withoutMarkup(text);
  const terms: Term[] = [];
  for (let at = 0; at < bare.length; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const [, sign, factor, p, degree = '1', name, power = '1'] = TERM.exec(bare) ?? [];
    const base = p ? Number(p) ** Number(degree) : name;
    if ((!factor && base === undefined) || (at > 0 && !sign)) return null;
    const coefficient = Number(sign + (factor ?? '1'));
    terms.push({ coefficient, base, power: base === undefined ? 0 : Number(power) });
  }
  return terms.some(({ base }) => base !== undefined) ? terms : null;
}

export function namesIn(terms: readonly Term[]): string[] {
  return terms.flatMap(({ base }) => (typeof base === 'string' ? [base.replace('~', '')] : []));
}

export function isUsualRoot(name: string): boolean {
  return USUAL_ROOT.test(name);
}
