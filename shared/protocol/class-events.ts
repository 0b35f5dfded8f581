// The requests and socket events of a class: the schema of each, and the type of its reply.

import * as z from 'zod/mini';
import { MOST_ATTEMPTS } from '../classroom/homework.ts';
import { lessonSchema } from '../classroom/lesson.ts';
import { JOINING_RULES, MOST_STUDENTS, rosterEntrySchema } from '../classroom/roster.ts';
import { DEBRIEF_PARTS, type ClassView } from '../classroom/views.ts';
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
  /** A name, or the student number or email of an entry of the roster. */
  name: z.optional(shortText),
  /** Gives this token the record of the student whose code it is. The name is then ignored. */
  personalCode: z.optional(shortText),
  /**
   * What to do if a student of that name has joined already: enrol a `second` one with a number after
   * the name (the default), `refuse`, or `claim` their record, which waits for the teacher.
   */
  ifTaken: z.optional(z.enum(['second', 'refuse', 'claim'])),
  token: z.optional(z.string().check(z.regex(/^[\w-]{22,100}$/))),
});

export type EnrolmentRequest = z.infer<typeof enrolmentSchema>;

export interface Enrolment {
  readonly class: string;
  readonly student: string;
  readonly name: string;
  readonly token: string;
  /** Set if the name was too long, and has been cut. */
  readonly shortened?: true;
  /** The id of a claim that waits for the teacher. Until then `class-join` is refused. */
  readonly claim?: string;
}

const count = z.int().check(z.minimum(0));

/** The body of `POST /api/classes/:id/homework/:assignment`, copied from the view's `next`. */
export const exerciseRequestSchema = z.object({ attempt: count, exercise: count });

/** The last time that a `Date` can hold. */
const time = count.check(z.maximum(8.64e15));
export const assignmentId = z.string().check(z.regex(/^[\w-]{6,40}$/));
const assignmentTerms = {
  assignment: assignmentId,
  title: z.string().check(z.maxLength(120)),
  due: time,
  attempts: z.int().check(z.minimum(1), z.maximum(MOST_ATTEMPTS)),
};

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
  /** Ends the lesson. The next round that starts begins a new column of the gradebook. */
  z.object({ type: z.literal('lobby'), run: z.int() }),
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
    slide: z.nullish(z.object({ run: count, part: z.enum(DEBRIEF_PARTS), move: count })),
    joining: z.optional(z.enum(JOINING_RULES)),
    hideNames: z.optional(z.boolean()),
    keepUntil: z.optional(time),
  }),
  z.object({ type: z.literal('lesson'), lesson: lessonSchema }),
  z.object({ type: z.literal('rename'), student: idSchema, name: shortText }),
  /** A removed student may join again; a banned one's browser may not. */
  z.object({ type: z.literal('remove'), student: idSchema, ban: z.boolean() }),
  /** Adds entries, and updates the students whose number, email or name an entry has. */
  z.object({
    type: z.literal('roster'),
    entries: z.array(rosterEntrySchema).check(z.maxLength(MOST_STUDENTS)),
  }),
  z.object({ type: z.literal('claim'), claim: shortText, approve: z.boolean() }),
  /** Gives the results and browsers of `student` to `into`, and deletes `student`. */
  z.object({ type: z.literal('merge'), student: idSchema, into: idSchema }),
  /** Signs a student out of every browser, and gives them a new personal code. */
  z.object({ type: z.literal('sign-out'), student: idSchema }),
  /** Leaves one column of the gradebook out of a student's marks, or counts it again. */
  z.object({
    type: z.literal('excuse'),
    student: idSchema,
    column: shortText,
    excused: z.boolean(),
  }),
  /** Replaces the view-only link, so that the old one stops working. */
  z.object({ type: z.literal('renew-lectern') }),
  /** The client makes up the id in `assignment`, so that a repeat assigns nothing more. */
  z.object({ type: z.literal('assign'), ...assignmentTerms, lesson: lessonSchema }),
  z.object({ type: z.literal('change-assignment'), ...assignmentTerms }),
  /** Deletes an assignment with its games and marks. */
  z.object({ type: z.literal('delete-assignment'), assignment: assignmentId }),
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
