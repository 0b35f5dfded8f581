// The requests and socket events of a class: the schema of each, and the type of its reply.

import * as z from 'zod/mini';
import { lessonSchema } from '../classroom/lesson.ts';
import type { ClassView } from '../classroom/views.ts';
import { SIDES } from '../game/move.ts';
import { idSchema, moveSchema, shortText } from '../game/schemas.ts';

/** The body of `POST /api/classes`. Without a lesson, the class gets `READY_LESSON`. */
export const newClassSchema = z.object({ lesson: z.optional(lessonSchema) });

export interface CreatedClass {
  readonly id: string;
  readonly code: string;
  readonly token: string;
}

/**
 * The body of `POST /api/classes/join`. A blank name is replaced by a generated one. A browser
 * generates and saves its token before it sends this, so that a repeated request enrols only one
 * student. Without a token, the server makes one.
 */
export const enrolmentSchema = z.object({
  code: shortText,
  name: z.optional(shortText),
  token: z.optional(z.string().check(z.regex(/^[\w-]{22,100}$/))),
});

export interface Enrolment {
  readonly class: string;
  readonly student: string;
  readonly name: string;
  readonly token: string;
}

/** What the teacher can do. `run` must match the teacher's view, so that a repeat does nothing. */
const actionSchema = z.discriminatedUnion('type', [
  /**
   * Begins a round of the lesson. Its games wait for `play` if it has a prediction, or if `wait` is
   * set, so that the round can be explained first.
   */
  z.object({
    type: z.literal('start'),
    run: z.int(),
    index: z.int(),
    wait: z.optional(z.boolean()),
  }),
  /** Closes the prediction, if any, and starts the games. */
  z.object({ type: z.literal('play'), run: z.int() }),
  z.object({ type: z.literal('end'), run: z.int() }),
  /** Leaves a round that has ended out of every score, or counts it again. */
  z.object({ type: z.literal('discard'), run: z.int(), discarded: z.boolean() }),
  /** Plays the move with most votes now. That also happens once all who are present have voted. */
  z.object({ type: z.literal('count'), game: idSchema, seq: z.int() }),
  z.object({
    type: z.literal('set'),
    paused: z.optional(z.boolean()),
    locked: z.optional(z.boolean()),
    hints: z.optional(z.boolean()),
    clock: z.nullish(z.int().check(z.minimum(1), z.maximum(600))),
    featured: z.nullish(idSchema),
  }),
  z.object({ type: z.literal('lesson'), lesson: lessonSchema }),
  z.object({ type: z.literal('rename'), student: idSchema, name: shortText }),
  /** A removed student may join again; a banned one's browser may not. */
  z.object({ type: z.literal('remove'), student: idSchema, ban: z.boolean() }),
  /** A bot takes over a seat. */
  z.object({ type: z.literal('substitute'), game: idSchema, side: z.enum(SIDES) }),
  z.object({ type: z.literal('delete') }),
]);
export type Action = z.infer<typeof actionSchema>;

/** The payload of each class event from a client. A socket must send `class-join` first. */
export const classSchemas = {
  'class-join': z.object({ class: idSchema, token: shortText }),
  'class-leave': z.object({ class: idSchema }),
  'class-act': z.object({ class: idSchema, action: actionSchema }),
  'class-predict': z.object({ class: idSchema, run: z.int(), playerWins: z.boolean() }),
  /** A second vote on the same move replaces the first. */
  'class-vote': z.object({ class: idSchema, game: idSchema, seq: z.int(), move: moveSchema }),
  /** A student whose partner is away asks for a bot in their place. */
  'class-substitute': z.object({ class: idSchema, game: idSchema }),
};

/** Only `class-join` is acknowledged with more than `ok: true`. */
export interface ClassReplies extends Record<keyof typeof classSchemas, object> {
  'class-join': { view: ClassView };
}

export interface ClassEvents {
  'class-view': (view: ClassView) => void;
  'class-closed': (event: { class: string; reason: 'removed' | 'banned' | 'deleted' }) => void;
  /** Tells a game's followers the time left for the move after `seq` moves; null with no clock. */
  clock: (event: { game: string; seq: number; leftMs: number | null }) => void;
}

/** `GET /api/addresses`: where phones on the server's networks reach it, best first. Never loopback. */
export interface Addresses {
  readonly urls: readonly string[];
}
