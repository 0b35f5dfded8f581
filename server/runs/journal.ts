// A journal has a line for each finished unit of work: {"unit":7,"sum":"…","result":…}. It is only
// appended to. A line that a crash left incomplete fails its checksum, and its unit counts as not
// done.

import { createHash } from 'node:crypto';
import { appendFileSync, createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';

/** Where a unit's result lies, in bytes. */
export interface JournalPlace {
  readonly path: string;
  readonly start: number;
  readonly length: number;
}

const NEWLINE = 0x0a;
const HEAD = /^\{"unit":(\d+),"sum":"([0-9a-f]{16})","result":/;
const LONGEST_HEAD = 80;

function checksum(unit: number, result: string | Buffer): string {
  return createHash('sha256').update(`${unit}:`).update(result).digest('hex').slice(0, 16);
}

/** The line break is written first, so that a line never continues an incomplete one. */
export function appendUnit(path: string, unit: number, result: unknown): void {
  const json = JSON.stringify(result);
  appendFileSync(path, `\n{"unit":${unit},"sum":"${checksum(unit, json)}","result":${json}}`);
}

async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let parts: Buffer[] = [];
  for await (let chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    for (let end; (end = chunk.indexOf(NEWLINE)) >= 0; chunk = chunk.subarray(end + 1)) {
      yield Buffer.concat([...parts, chunk.subarray(0, end)]);
      parts = [];
    }
    parts.push(chunk);
  }
  yield Buffer.concat(parts);
}

/** The units whose lines pass their checksum. */
export async function* unitsIn(path: string): AsyncGenerator<[number, JournalPlace]> {
  let offset = 0;
  for await (const line of linesOf(path)) {
    const head = HEAD.exec(line.toString('latin1', 0, LONGEST_HEAD));
    if (head) {
      const [unit, result] = [Number(head[1]), line.subarray(head[0].length, -1)];
      if (checksum(unit, result) === head[2])
        yield [unit, { path, start: offset + head[0].length, length: result.length }];
    }
    offset += line.length + 1;
  }
}

export async function resultAt<T>({ path, start, length }: JournalPlace): Promise<T> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(length), 0, length, start);
    return JSON.parse(buffer.toString());
  } finally {
    await file.close();
  }
}
