import * as z from 'zod/mini';
import { SIDES } from '../game/move.ts';
import { settingsShape } from '../game/schemas.ts';

export const LESSON_VERSION = 1;
export const MOST_ROUNDS = 30;

/** The value of `opponent` when the class votes against the teacher. */
export const TEACHER = 'teacher';

/**
 * In `pairs`, two students play twice and swap sides, and a bot plays any student left over. In
 * `solo`, each student plays a bot. In `vote`, the class shares one game and votes on each move.
 */
export const ROUND_FORMATS = ['pairs', 'solo', 'vote'] as const;

const roundSchema = z.object({
  ...settingsShape,
  format: z.enum(ROUND_FORMATS),
  /** The students' side in `solo` and `vote`. */
  side: z.enum(SIDES),
  /** A bot's name, or in `vote` the teacher. In `pairs`, the bot that fills in. */
  opponent: z.string().check(z.maxLength(60)),
  /** Whether the class first says if the player can always win. */
  predict: z.boolean(),
});
export type Round = z.infer<typeof roundSchema>;

/** A lesson, which is also the format of the file that a teacher saves. */
export const lessonSchema = z.object({
  version: z.literal(LESSON_VERSION),
  title: z.string().check(z.maxLength(120)),
  rounds: z.array(roundSchema).check(z.minLength(1), z.maxLength(MOST_ROUNDS)),
});
export type Lesson = z.infer<typeof lessonSchema>;

const solo = { format: 'solo', side: 'player', opponent: 'perfect', predict: true } as const;

/** The lesson that a class has by default. It takes about twenty minutes. */
export const READY_LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Online or asynchronous?',
  rounds: [
    { ...solo, code: 'triangle', model: 'online', t: 2 },
    { ...solo, code: 'triangle', model: 'async', t: 2 },
    { ...solo, code: 'triangle', model: 'async', t: 2, side: 'adversary', predict: false },
    { ...solo, code: 'simplex-3', model: 'online', t: 4, format: 'pairs' },
    { ...solo, code: 'simplex-3-plus', model: 'async', t: 3, budget: 10, format: 'vote' },
  ],
};
