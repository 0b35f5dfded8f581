import type { Model } from '../../../../shared/game/rules.ts';
import { shortestLength } from '../../../lib/findings/findings.ts';
import type { BuildId } from '../../../lib/path/builds.ts';

/** What a step asks the reader to build. */
export interface Brief {
  readonly k: number;
  readonly t: number;
  readonly model: Exclude<Model, 'strong'>;
  /** The first points at the idea, and the last all but gives a code away. */
  readonly hints: readonly string[];
  /** The idea in a sentence, shown once par is reached. */
  readonly idea: string;
}

export const BRIEFS: Readonly<Record<BuildId, Brief>> = {
  'build-first': {
    k: 2,
    t: 2,
    model: 'batch',
    hints: [
      'A copy is a spare for one picture only. Can one server be a spare for both?',
      'Switch on both pictures for server 3. Their sum and either picture give the other.',
    ],
    idea: 'One sum is a spare for both pictures.',
  },
  'build-one-spare': {
    k: 3,
    t: 2,
    model: 'online',
    hints: [
      'Any picture may be asked for twice, so the one spare server must help all three.',
      'Keep each picture on a server of its own, and let the fourth hold the sum of all three.',
    ],
    idea: 'The sum of everything is a spare for every picture.',
  },
  'build-three-requests': {
    k: 2,
    t: 3,
    model: 'online',
    hints: [
      'A sum needs a partner. Three sums are no use if they all need the same one.',
      'Store each picture twice, and let one sum be the third way to both.',
    ],
    idea: 'Copies and sums work together: a copy is also a partner for a sum.',
  },
  'build-twice': {
    k: 3,
    t: 4,
    model: 'online',
    hints: [
      'Four requests are two and two. How few servers did two requests take?',
      'Three pictures and the sum of all three serve two requests. Build that twice.',
    ],
    idea: 'Two groups of servers side by side can serve as much as both together.',
  },
  'build-six': {
    k: 3,
    t: 3,
    model: 'online',
    hints: [
      'Each picture needs three ways that share no server. Small sums need few partners.',
      'Store each picture once, and the sum of each pair.',
    ],
    idea: 'Small sums need few partners, so they leave more servers free.',
  },
  'build-seven': {
    k: 3,
    t: 4,
    model: 'batch',
    hints: [
      'For four requests of one picture, one server holds it and the other six must pair up.',
      'No two servers should hold the same. How many different things can a server hold?',
    ],
    idea: 'Every sum once: whichever picture is wanted, the other servers pair up to give it.',
  },
  'build-square': {
    k: 4,
    t: 3,
    model: 'online',
    hints: [
      'There are six pairs, but room for only four sums. Each picture must be in two.',
      'Lay the four pictures out in a square. Store each, and the sum of each row and column.',
    ],
    idea: 'A row and a column share only one picture, so they give it two separate spares.',
  },
  'build-nine': {
    k: 4,
    t: 4,
    model: 'online',
    hints: [
      'Start from the square with its row and column sums. Those sums have no spare yet.',
      'Store the four pictures, the sum of each row and column of their square, and the sum of all four.',
    ],
    idea: 'The sums have a spare too: in a square of nine, any two of a line give the third.',
  },
  'build-come-and-go': {
    k: 2,
    t: 2,
    model: 'async',
    hints: [
      'Try three servers, and watch the attack. A job on two servers can be left running.',
      'No trick saves a server here. Two copies of each picture will do.',
    ],
    idea: 'Sums cannot always help. Here nothing beats plain copies.',
  },
  'build-groups': {
    k: 4,
    t: 2,
    model: 'async',
    hints: [
      'One sum for each two pictures is not enough alone. What could back up both sums?',
      'Store each picture, the sum of the first two, the sum of the last two, and the sum of all four.',
    ],
    idea: 'With more pictures sums pay again, even for jobs that come and go.',
  },
  'build-five': {
    k: 3,
    t: 2,
    model: 'async',
    hints: [
      'One of the pictures need not be on any server by itself.',
      'Store two pictures plainly. Add the third to each of them, and to their sum.',
    ],
    idea: 'A picture can be served without being stored anywhere by itself.',
  },
  'build-three-jobs': {
    k: 3,
    t: 3,
    model: 'async',
    hints: [
      'Every sum once makes seven servers, and that very nearly keeps up.',
      'Store each picture, each pair and the sum of all three. Then copy any one server.',
    ],
    idea: 'Jobs that linger cost room: these three take more servers than four at once did.',
  },
  'build-four-jobs': {
    k: 3,
    t: 4,
    model: 'async',
    hints: [
      'Four jobs are two and two. Which five servers held two?',
      'Build this twice: two pictures plain, and the third added to each and to their sum.',
    ],
    idea: 'Two groups side by side work for jobs that come and go as well.',
  },
  'build-last': {
    k: 4,
    t: 3,
    model: 'async',
    hints: [
      'Keeping all four pictures plain cannot reach par. Hide one, as you did on five servers.',
      'Store three pictures plainly. Add the fourth to each of them, and to each pair of them.',
    ],
    idea: 'Nine servers do the work of twelve copies, and one picture is on none by itself.',
  },
};

/** The fewest servers that can meet a brief. */
export function parOf({ k, t, model }: Brief): number {
  const par = shortestLength(k, t, model);
  if (par === null) throw new Error(`No shortest ${model} code is proved for k = ${k}, t = ${t}.`);
  return par;
}
