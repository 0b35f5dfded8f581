// What the page of a build says, for a reader who knows none of the terms.

import { listed } from '../../../../shared/base/words.ts';
import { symbolLabel } from '../../../../shared/codes/labels.ts';
import { pictureName } from '../../../lib/board/pictures.ts';
import type { Brief } from './briefs.ts';
import type { Draft } from './draft.ts';

export function demandText({ model, t }: Brief): string {
  return {
    batch: `The adversary will ask for any ${t} pictures at once, perhaps the same one again.`,
    online: `The adversary will ask for any ${t} pictures, and each must be served before you see the next.`,
    async: `The adversary will keep up to ${t} jobs running for ever, and chooses which one ends.`,
  }[model];
}

/** Why not even all the servers together give these symbols. */
export function lostText(draft: Draft, k: number, lost: readonly number[]): string {
  const named = (symbols: readonly number[]): string =>
    listed(symbols.map((symbol) => `the ${pictureName(symbol)} (${symbolLabel({ k }, symbol)})`));
  const absent = lost.filter((symbol) => draft.every((held) => !((held >> (symbol - 1)) & 1)));
  return absent.length > 0
    ? `Missing from every server: ${named(absent)}. Even one request could fail.`
    : `No servers add up to ${named(lost.slice(0, 1))} alone: another picture always stays mixed in. Store one of them plainly.`;
}
