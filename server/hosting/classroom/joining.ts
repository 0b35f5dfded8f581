// How a browser comes to hold a student's record: as a new student, as an entry of the roster, by a
// personal code, or by a claim that the teacher approves.

import { seeded } from '../../../shared/base/random.ts';
import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { newClaimId, readPersonalCode } from '../../../shared/classroom/join-code.ts';
import {
  cleanName,
  generatedName,
  isOverlong,
  uniqueName,
} from '../../../shared/classroom/names.ts';
import { MOST_STUDENTS, peopleNamed } from '../../../shared/classroom/roster.ts';
import type { Enrolment, EnrolmentRequest } from '../../../shared/protocol/class-events.ts';
import { newId, newSeed, unguessable } from '../common/tokens.ts';
import type { ClassWriter } from '../store/class-writer.ts';
import type { Student } from '../store/saved-class.ts';
import { dealAlone } from './dealing.ts';
import { holderOf, personalCode } from './keys.ts';
import { BANNED, CLASS_FULL } from './refusals.ts';

const MOST_CLAIMS = 200;

const LOCKED = fail('locked', 'The teacher has locked this class.');
const CODE_NEEDED = fail(
  'code-needed',
  'This class is joined with the personal code that your teacher gave you.',
);
const WRONG_CODE = fail('wrong-code', 'Nobody in this class has that personal code.');
const NAME_TAKEN = fail('name-taken', 'Someone has already joined under that name.');
const TOKEN_IN_USE = fail('token-in-use', 'That token belongs to another student of this class.');
const NOT_ON_ROSTER = fail(
  'not-on-roster',
  'Nobody on the class’s list has that name, student number or email.',
);
const AMBIGUOUS = fail(
  'ambiguous-name',
  'Several students have that name. Give your student number or email.',
);

type Joined = Result<Omit<Enrolment, 'class' | 'token'>>;

const joinedAs = ({ id, name }: Student): Joined => ok({ student: id, name });

/** The name as it will be shown: bounded in length, generated if blank, and unlike the others'. */
export function nameAmong(others: readonly Student[], requested: string): string {
  const taken = others.map(({ name }) => name);
  return uniqueName(cleanName(requested) || generatedName(seeded(newSeed())), taken);
}

function named(student: string, name: string, requested: string): Joined {
  return ok({ student, name, ...(isOverlong(requested) && { shortened: true }) });
}

/** Lets one more browser open a student's record. */
async function admit(tx: ClassWriter, tokenHash: string, student: Student): Promise<Joined> {
  await tx.setKey({ tokenHash, student: student.id, claim: null });
  if (student.entry && !student.joined) await tx.setEntry(student.id, student.entry, true);
  return joinedAs(student);
}

async function claim(tx: ClassWriter, tokenHash: string, { id, name }: Student): Promise<Joined> {
  const waiting = (await tx.keys()).filter((key) => key.claim);
  let claim = waiting.find((key) => key.tokenHash === tokenHash && key.student === id)?.claim;
  if (!claim && waiting.length >= MOST_CLAIMS)
    return fail('too-many', `${MOST_CLAIMS} requests are already waiting for the teacher.`);
  while (!claim) {
    const drawn = newClaimId(unguessable);
    if (waiting.every((key) => key.claim !== drawn)) claim = drawn;
  }
  await tx.setKey({ tokenHash, student: id, claim });
  return ok({ student: id, name, claim });
}

export async function answerClaim(tx: ClassWriter, id: string, approve: boolean): Promise<void> {
  const key = (await tx.keys()).find((each) => each.claim === id);
  if (!key?.student) return;
  const student = approve && (await tx.student(key.student));
  await (student ? admit(tx, key.tokenHash, student) : tx.deleteKey(key.tokenHash));
}

/** A student who joins again may change their name, unless the roster or a lock forbids it. */
async function rejoin(
  tx: ClassWriter,
  own: Student,
  others: readonly Student[],
  requested: string,
): Promise<Joined> {
  if (!cleanName(requested) || own.entry || tx.saved.stage.locked) return joinedAs(own);
  const name = nameAmong(others, requested);
  await tx.setStudent(own.id, { name });
  return named(own.id, name, requested);
}

async function addStudent(
  tx: ClassWriter,
  tokenHash: string,
  others: readonly Student[],
  requested: string,
): Promise<Joined> {
  if (tx.saved.stage.locked) return LOCKED;
  if (others.length >= MOST_STUDENTS) return CLASS_FULL;
  const student = { id: newId(), name: nameAmong(others, requested), tokenHash };
  // The token may have made a claim before.
  await tx.deleteKey(tokenHash);
  await tx.enrol(student);
  await dealAlone(tx, student.id);
  return named(student.id, student.name, requested);
}

async function joinByName(
  tx: ClassWriter,
  tokenHash: string,
  students: readonly Student[],
  { name = '', ifTaken = 'second' }: EnrolmentRequest,
): Promise<Joined> {
  const { joining = 'open', locked } = tx.saved.stage;
  if (joining === 'code' && ifTaken !== 'claim') return CODE_NEEDED;
  const found = peopleNamed(students, name);
  const free = found.length === 1 && !found[0].joined && joining !== 'code';
  if (free && !locked) return admit(tx, tokenHash, found[0]);
  const isNew = ifTaken === 'second' || (ifTaken === 'refuse' && found.length === 0);
  if (joining === 'open' && isNew) return addStudent(tx, tokenHash, students, name);
  if (found.length !== 1) return found.length > 1 ? AMBIGUOUS : NOT_ON_ROSTER;
  if (ifTaken === 'claim') return claim(tx, tokenHash, found[0]);
  return free ? LOCKED : NAME_TAKEN;
}

/** A token that already has a student gets the same one again, even if the class is locked. */
export async function enrol(
  tx: ClassWriter,
  tokenHash: string,
  request: EnrolmentRequest,
): Promise<Joined> {
  const holder = await holderOf(tx, tokenHash);
  if (holder === BANNED) return BANNED;
  if (holder.ok && holder.value.role !== 'student')
    return fail('bad-message', "That token is the teacher's. A student needs their own.");
  const students = await tx.students();
  const own = holder.ok ? students.find(({ id }) => id === holder.value.student) : undefined;
  if (request.personalCode?.trim()) {
    const code = readPersonalCode(request.personalCode);
    const student = students.find((each) => personalCode(each) === code);
    if (!student) return WRONG_CODE;
    if (!own) return admit(tx, tokenHash, student);
    return own === student ? joinedAs(own) : TOKEN_IN_USE;
  }
  if (!own) return joinByName(tx, tokenHash, students, request);
  return rejoin(
    tx,
    own,
    students.filter((each) => each !== own),
    request.name ?? '',
  );
}
