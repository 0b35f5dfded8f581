import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { readRecord, type Replayed } from '../../../shared/game/read-record.ts';
import type { GameRecord } from '../../../shared/game/record.ts';

const LINK_VERSION = 1;
/** The longest encoded game in a link. It is well within every browser's limit for an address. */
const LONGEST = 60_000;

/** A game, and how many of its moves are on the board. */
export interface OpenedGame extends Replayed {
  readonly at: number;
}

/**
 * The path that opens a position, or null if it would be too long. The game is in the fragment,
 * which is not sent to the server.
 */
export function writeLink(record: GameRecord, at: number): string | null {
  const game = btoa(JSON.stringify(record))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return game.length > LONGEST ? null : `review#v=${LINK_VERSION}&at=${at}&game=${game}`;
}

function decode(text: string): string {
  try {
    return atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    return '';
  }
}

export function readLink(hash: string): Result<OpenedGame> {
  const fields = new URLSearchParams(hash.replace(/^#/, ''));
  const version = Number(fields.get('v'));
  if (version > LINK_VERSION) {
    const message = `This link has version ${version}, and this batchgame reads up to ${LINK_VERSION}. Update batchgame.`;
    return fail('newer-link', message);
  }
  const read = readRecord(version === LINK_VERSION ? decode(fields.get('game') ?? '') : '');
  if (!read.ok && read.error.code === 'not-a-record')
    return fail('bad-link', 'This link holds no game. It may have been cut short when copied.');
  if (!read.ok) return read;
  const at = Math.trunc(Number(fields.get('at'))) || 0;
  return ok({ ...read.value, at: Math.max(0, Math.min(at, read.value.record.moves.length)) });
}
