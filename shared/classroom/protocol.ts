import * as z from 'zod/mini';
import { SIDES } from '../game/move.ts';
import { moveSchema } from '../protocol.ts';
import { lessonSchema } from './lesson.ts';
import type { ClassView } from './views.ts';

const id = z.string().check(z.minLength(1), z.maxLength(64));
const text = z.string().check(z.maxLength(200));

/** The body of `POST /api/classes`. Without a lesson, the class has the ready one. */
export const newClassSchema = z.object({ lesson: z.optional(lessonSchema) });

export interface CreatedClass {
  readonly id: string;
  readonly code: string;
  readonly token: string;
}

/**
 * The body of `POST /api/classes/join`. A blank name gets a generated one. The browser draws its own
 * token and keeps it before it asks, so that asking twice enrols one student; without one, it gets one.
 */
export const enrolmentSchema = z.object({
  code: text,
  name: z.optional(text),
  token: z.optional(z.string().check(z.regex(/^[\w-]{22,100}$/))),
});

export interface Enrolment {
  readonly class: string;
  readonly student: string;
  readonly name: string;
  readonly token: string;
}

/** What the teacher can do. `run` is the one in their view, so that a second tap does nothing. */
const actionSchema = z.discriminatedUnion('type', [
  /** Begins a round of the lesson, with its prediction if it has one. */
  z.object({ type: z.literal('start'), run: z.int(), index: z.int() }),
  /** Closes the prediction and deals the games. */
  z.object({ type: z.literal('play'), run: z.int() }),
  z.object({ type: z.literal('end'), run: z.int() }),
  /** Plays the move with most votes now. That also happens once all who are present have voted. */
  z.object({ type: z.literal('count'), game: id, seq: z.int() }),
  z.object({
    type: z.literal('set'),
    paused: z.optional(z.boolean()),
    locked: z.optional(z.boolean()),
    hints: z.optional(z.boolean()),
    clock: z.nullish(z.int().check(z.minimum(1), z.maximum(600))),
    featured: z.nullish(id),
  }),
  z.object({ type: z.literal('lesson'), lesson: lessonSchema }),
  z.object({ type: z.literal('rename'), student: id, name: text }),
  /** A removed student may join again; a banned one's browser may not. */
  z.object({ type: z.literal('remove'), student: id, ban: z.boolean() }),
  /** A bot takes over a seat. */
  z.object({ type: z.literal('substitute'), game: id, side: z.enum(SIDES) }),
  z.object({ type: z.literal('delete') }),
]);
export type Action = z.infer<typeof actionSchema>;

/** The payload of each class event from a client. All but the first need that one on the same socket. */
export const classSchemas = {
  'class-join': z.object({ class: id, token: text }),
  'class-leave': z.object({ class: id }),
  'class-act': z.object({ class: id, action: actionSchema }),
  'class-predict': z.object({ class: id, run: z.int(), playerWins: z.boolean() }),
  /** A second vote on the same move replaces the first. */
  'class-vote': z.object({ class: id, game: id, seq: z.int(), move: moveSchema }),
  /** A student whose partner is away asks for a bot in their place. */
  'class-substitute': z.object({ class: id, game: id }),
};

export interface ClassReplies {
  'class-join': { view: ClassView };
  'class-leave': object;
  'class-act': object;
  'class-predict': object;
  'class-vote': object;
  'class-substitute': object;
}

export interface ClassEvents {
  'class-view': (view: ClassView) => void;
  'class-closed': (event: { class: string; reason: 'removed' | 'banned' | 'deleted' }) => void;
  /** To all who follow a class's game: the time left for the move after `seq` moves, or null for no clock. */
  clock: (event: { game: string; seq: number; leftMs: number | null }) => void;
}

/** `GET /api/addresses`: where phones on the server's networks reach it, best first. Never loopback. */
export interface Addresses {
  readonly urls: readonly string[];
}
