// A user may give their own bot a short name for tables and files, as in `mine=./bots/first.py`.

import { existsSync } from 'node:fs';

/** A text that is the path of a file is never split, whatever it holds. */
export function namedBot(text: string): { name: string; spec: string } {
  const [, name, spec] = /^([\p{L}\p{N}_-][\p{L}\p{N}_.-]*)=(.+)$/su.exec(text) ?? [];
  return spec && !existsSync(text) ? { name, spec } : { name: text, spec: text };
}

/** A name for the bot's log that any file system takes. */
export function logFileName(name: string): string {
  const plain = name.replace(/[^\p{L}\p{N}_.-]+/gu, '_').replace(/^[._]+/, '');
  return `${[...plain].slice(-50).join('') || 'bot'}.log`;
}
