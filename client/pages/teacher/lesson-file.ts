import { en } from 'zod/locales';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { LESSON_VERSION, lessonSchema, type Lesson } from '../../../shared/classroom/lesson.ts';
import { MOST_BYTES_SENT } from '../../../shared/codes/preview.ts';
import { decodeText } from '../../../shared/formats/encoding.ts';

const { localeError } = en();

/** Writes a lesson as JSON with a round on each line, so that a matrix stays compact. */
export function lessonText({ version, title, rounds }: Lesson): string {
  const lines = rounds.map((round) => `    ${JSON.stringify(round)}`).join(',\n');
  return `{\n  "version": ${version},\n  "title": ${JSON.stringify(title)},\n  "rounds": [\n${lines}\n  ]\n}\n`;
}

/** Refuses a lesson that is too large to send, since the server would drop the connection. */
export function checkLessonSize(lesson: Lesson): Result<Lesson> {
  return new Blob([JSON.stringify(lesson)]).size <= MOST_BYTES_SENT
    ? ok(lesson)
    : fail('too-large', 'The lesson’s matrices come to more than the 1 MB that can be sent.');
}

/** Checks the shape. The server checks the codes, the settings and the bots. */
export function readLesson(bytes: Uint8Array): Result<Lesson> {
  const text = decodeText(bytes);
  if (!text.trim()) return fail('bad-lesson', 'The file is empty.');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return fail('bad-lesson', `A lesson is JSON, and this is not. ${(error as Error).message}`);
  }
  const { version, rounds }: Record<string, unknown> = Object(json);
  if (typeof version === 'number' && version > LESSON_VERSION) {
    return fail('bad-lesson', `Its version is ${version}, so it needs a newer batchgame.`);
  }
  if (rounds === undefined) return fail('bad-lesson', 'It is not a lesson: it has no "rounds".');
  const parsed = lessonSchema.safeParse(json, { error: localeError });
  if (parsed.success) return checkLessonSize(parsed.data);
  const [{ path, message }] = parsed.error.issues;
  const [field, index, key] = path;
  const round = typeof index === 'number' && `Round ${index + 1}`;
  const place = round ? round + (key ? `: "${String(key)}"` : '') : `"${String(field)}"`;
  return fail('bad-lesson', `${place} is not valid: ${message.replace(/^Invalid \w+: /, '')}.`);
}
