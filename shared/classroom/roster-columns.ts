// Finds the row of headings in a class list, and proposes what each column holds.

import type { Rows } from '../formats/spreadsheet.ts';

/** `reversed` is a whole name written as "Last, First". */
export type Role = 'name' | 'reversed' | 'first' | 'last' | 'number' | 'email' | 'unused';

/** Lower case, with no accents, spaces or punctuation, and without a remark in brackets. */
function headingKey(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\(.*\)|[^\p{L}\p{N}]/gu, '');
}

const keys = (list: string): string[] => list.split(/,\s*/).map(headingKey);

/**
 * The headings of each kind of column. Of several columns of numbers or emails, the one that is
 * listed first here wins. A `login` stands in for an email or a number that the list lacks.
 */
const HEADINGS = {
  name: keys(`name, names, full name, student, students, student name, name of student, participant,
    display name, sortable name, last name first name, surname first name, first name last name,
    first name surname, vollständiger name, teilnehmer, name vorname, nom, nom complet, nom prénom,
    nom et prénom, étudiant, nombre, nombre completo, apellidos y nombre, nombre y apellidos, alumno,
    estudiante, nome, nome completo, aluno, studente, nominativo, naam, volledige naam, nimi,
    üliõpilane, namn, navn, imię i nazwisko, ad soyad, adı soyadı, фио, студент, піб, 姓名, 氏名, 名前,
    이름, 성명`),
  first:
    keys(`first name, first names, first, given name, given names, forename, forenames, vorname,
    prénom, nombres, primeiro nome, nome próprio, voornaam, eesnimi, etunimi, förnamn, fornavn, imię,
    jméno, adı, имя, ім'я, 名`),
  last: keys(`last name, last, surname, family name, nachname, familienname, nom de famille, apellido,
    apellidos, primer apellido, segundo apellido, sobrenome, apelido, cognome, tussenvoegsel,
    achternaam, perekonnanimi, perenimi, sukunimi, efternamn, etternavn, efternavn, nazwisko,
    příjmení, soyadı, фамилия, прізвище, 姓`),
  number: keys(`student number, student no, student nr, student num, student id, student id number,
    sis user id, id number, org defined id, matriculation number, matric no, registration number,
    reg no, roll number, roll no, candidate number, sid, matrikelnummer, matrikelnr, matrikel,
    id-nummer, numéro étudiant, numéro d'étudiant, n° étudiant, no étudiant, numéro d'identification,
    matricule, número de id, número de estudiante, matrícula, número de identificação, matricola,
    codice identificativo, studentnummer, matriklinumber, matrikli nr, üliõpilaskood, opiskelijanumero,
    numer albumu, nr albumu, numer indeksu, öğrenci no, номер студенческого, индивидуальный номер,
    学号, 學號, 学籍番号, 학번, id, number, nummer, numéro, номер, no, nr`),
  email:
    keys(`email, email address, student email, mail, e-mail-adresse, courriel, adresse de courriel,
    adresse e-mail, correo, correo electrónico, dirección de correo, endereço de email, indirizzo email,
    e-mailadres, e-post, e-posti aadress, meiliaadress, sähköposti, e-posta, почта, электронная почта,
    адрес электронной почты, 邮箱, 电子邮件, メールアドレス, 이메일`),
  login: keys('sis login id, username, login, login id, user id, netid, anmeldename, benutzername'),
};
type Kind = keyof typeof HEADINGS;

/** A title and a few remarks may come before the headings. */
const MOST_ROWS_ABOVE = 30;

function kindOf(heading: string): Kind | undefined {
  const key = headingKey(heading);
  // "Student #" loses its sign in the key, and would be taken for the name.
  if (key === 'student' && /[#№]/.test(heading)) return 'number';
  return (Object.keys(HEADINGS) as Kind[]).find((kind) => HEADINGS[kind].includes(key));
}

export const isEmail = (text: string): boolean => /^[^\s@,;]+@[^\s@,;]+$/.test(text);

/** A number as a spreadsheet shortens it, such as 1.23E+08. */
export const EXPONENT = /^\d([.,]\d+E\+?|E\+)\d+$/i;
/** A number with its thousands marked off. */
export const GROUPED = /^\d{1,3}([,. '’]\d{3})+$/;

/** Whether it could be a student number, and is not a date, a mark or a telephone number. */
function isNumber(text: string): boolean {
  if (EXPONENT.test(text) || GROUPED.test(text)) return true;
  const other = /^\d{1,4}[-/]\d\d?[-/]\d{1,4}$/.test(text);
  return !other && /^[\p{L}\d/-]+$/u.test(text) && text.replace(/\D/g, '').length >= 3;
}

export const isIdentifier = (text: string): boolean => isEmail(text) || isNumber(text);
const isName = (text: string): boolean => /\p{L}/u.test(text) && !/[\d@]/.test(text);

/** The two parts of "Last, First". Null for any other name, such as "Sam Cole, Jr.". */
export function lastAndFirst(name: string): [string, string] | null {
  const [, last, first] = /^(.+),\s*([^,]+)$/.exec(name) ?? [];
  return first && !/^([JS]r|I{2,3}|IV|PhD)\.?$/.test(first) ? [last.trim(), first] : null;
}

function mostly(cells: readonly string[], test: (cell: string) => boolean): boolean {
  const filled = cells.filter(Boolean);
  return filled.filter(test).length > filled.length / 2;
}

/** The index of the row of headings, or -1. */
export function headingRow(rows: Rows): number {
  const filled = [...rows.keys()].filter((index) => rows[index].some(Boolean));
  const top = filled.slice(0, MOST_ROWS_ABOVE);
  const known = top.map((index, place) => {
    const cells = rows[index].filter(Boolean);
    const count = cells.filter(kindOf).length;
    // One known word further down, or beside a number or an email, is more likely a surname.
    return count === 1 && (place > 4 || cells.some(isIdentifier)) ? 0 : count;
  });
  const most = Math.max(0, ...known);
  // Of two rows that know one word each, the first is a title such as "Students".
  if (most > 0) return top[most === 1 ? known.lastIndexOf(1) : known.indexOf(most)];
  // Headings in another language are words above a column of numbers or emails.
  const first = filled.findIndex((index) => rows[index].filter(Boolean).length > 1);
  const [above = [], ...below] = first < 0 ? [] : filled.slice(first).map((index) => rows[index]);
  const heads = (cell: string, column: number): boolean =>
    isName(cell) &&
    mostly(
      below.map((row) => row[column]),
      isIdentifier,
    );
  return above.some(heads) && !above.some(isIdentifier) ? filled[first] : -1;
}

/**
 * A role for each column, given its heading, if any, and its cells. `lastComesFirst` is the order of
 * two columns of names that have no known headings.
 */
export function proposeRoles(
  headings: readonly string[],
  columns: Rows,
  lastComesFirst: boolean,
): Role[] {
  const kinds = columns.map((_, column) => kindOf(headings[column] ?? ''));
  const roles = columns.map((): Role => 'unused');
  const free = (test: (column: number) => boolean): number[] =>
    [...columns.keys()].filter(
      (at) => roles[at] === 'unused' && columns[at].some(Boolean) && test(at),
    );
  const holding = (test: (cell: string) => boolean): number[] =>
    free((column) => mostly(columns[column], test));
  const rank = (column: number, kind: Kind): number =>
    HEADINGS[kind].indexOf(headingKey(headings[column]));
  const headed = (kind: Kind): number[] =>
    free((column) => kinds[column] === kind).sort((a, b) => rank(a, kind) - rank(b, kind));
  const assign = (role: Role, candidates: readonly number[], most = 1): void => {
    for (const column of candidates.slice(0, most)) roles[column] = role;
  };

  assign('email', [...headed('email'), ...holding(isEmail)]);

  // Beside "SIS Login ID", the column "ID" is Canvas's own number, which no student knows.
  const canvas = headings.some((heading) => headingKey(heading) === 'sisloginid');
  const numbers = headed('number').filter((column) => {
    const key = headingKey(headings[column]);
    const counts = columns[column].filter(Boolean).every((cell, at) => Number(cell) === at + 1);
    return !(canvas && key === 'id') && !(counts && key.length < 3);
  });
  const logins = roles.includes('email') ? [] : headed('login');
  const unheaded = kinds.some((kind) => kind && kind !== 'email') ? [] : holding(isNumber);
  const distinct = unheaded.filter((at) => new Set(columns[at]).size > columns[at].length / 2);
  assign('number', [...numbers, ...logins, ...distinct]);

  const [whole, firsts, lasts] = [headed('name'), headed('first'), headed('last')];
  if (firsts.length + lasts.length > 0) {
    // "Name" is the last name beside "Vorname", and "Nombre" is the first beside "Apellidos".
    const unknown = holding(isName).filter((column) => !kinds[column]);
    const other = whole.length > 0 ? whole : unknown.slice(0, 1);
    assign('first', firsts.length > 0 ? firsts : other);
    assign('last', lasts.length > 0 ? lasts : other, 2);
    return roles;
  }
  const words = holding(isName).filter((column) => kinds[column] !== 'login');
  const [one, two] = whole.length > 0 ? whole.slice(0, 1) : words;
  if (one === undefined) return roles;
  const spaced = mostly(columns[one], (cell) => /[ ,]/.test(cell));
  if (two === one + 1 && (lastComesFirst || !spaced)) {
    [roles[one], roles[two]] = lastComesFirst ? ['last', 'first'] : ['first', 'last'];
  } else roles[one] = columns[one].some(lastAndFirst) ? 'reversed' : 'name';
  return roles;
}
