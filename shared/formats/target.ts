import { oneTo } from '../base/arrays.ts';
import { fail, ok, type Result } from '../base/result.ts';
import { counted } from '../base/words.ts';
import type { LinearCode } from '../codes/code.ts';
import { symbolLabel } from '../codes/labels.ts';

type Target = Result<number[], 'bad-target'>;

const TERM = /^([+-]?)(?:(\d+)[*·]?)?([a-z]\d*)$/;

function notInField({ field: { q } }: LinearCode, entry: number): Target {
  const message = `The coefficient ${entry} is not in GF(${q}), whose entries run from 0 to ${q - 1}.`;
  return fail('bad-target', message);
}

function unreadable(text: string): Target {
  const message = `"${text.slice(0, 60)}" is not a combination of symbols. Write it as a+b or as 1,1,0.`;
  return fail('bad-target', message);
}

function fromCoefficients(code: LinearCode, text: string): Target {
  const cells = text.trim().split(code.k > 1 && /^\s*\d+\s*$/.test(text) ? '' : /\s*[,;]\s*|\s+/);
  if (!cells.every((cell) => /^-?\d+$/.test(cell))) return unreadable(text);
  const entries = cells.map(Number);
  if (entries.length !== code.k) {
    const message = `The target needs ${counted(code.k, 'coefficient')}, one a symbol, not ${entries.length}.`;
    return fail('bad-target', message);
  }
  const outOfRange = entries.find((entry) => entry < 0 || entry >= code.field.q);
  return outOfRange === undefined ? ok(entries) : notInField(code, outOfRange);
}

function fromTerms(code: LinearCode, text: string): Target {
  const { field, k } = code;
  const target = new Array<number>(k).fill(0);
  for (const term of text.replace(/\s/g, '').split(/(?=[+-])/)) {
    const match = TERM.exec(term);
    if (!match) return unreadable(text);
    const [, sign, factor = '1', name] = match;
    const i = oneTo(k).findIndex((each) => name === symbolLabel(code, each) || name === `x${each}`);
    if (i < 0) {
      const symbols = `${symbolLabel(code, 1)} to ${symbolLabel(code, k)}`;
      return fail('bad-target', `There is no symbol ${name}: they run from ${symbols}.`);
    }
    if (Number(factor) >= field.q) return notInField(code, Number(factor));
    target[i] = (sign === '-' ? field.sub : field.add)(target[i], Number(factor));
  }
  return ok(target);
}

/** A non-zero combination of a code's symbols, written as "a+2c", "x1+2x3" or "1,0,2". */
export function readTarget(code: LinearCode, text: string): Target {
  const target = /[a-z]/.test(text) ? fromTerms(code, text) : fromCoefficients(code, text);
  if (!target.ok || target.value.some(Boolean)) return target;
  return fail('bad-target', 'The target is zero, which takes no server to recover.');
}
