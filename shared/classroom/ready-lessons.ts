// The lessons that come with batchgame. Tests hold that random play earns little on each of them.

import { LESSON_VERSION, type Lesson } from './lesson.ts';

const solo = { format: 'solo', side: 'player', opponent: 'perfect', predict: true } as const;
const attack = { ...solo, side: 'adversary' } as const;

/** Seven servers with copies alone: three of a, and two each of b and c. */
const COPIES = {
  q: 2,
  rows: [
    [1, 1, 1, 0, 0, 0, 0],
    [0, 0, 0, 1, 1, 0, 0],
    [0, 0, 0, 0, 0, 1, 1],
  ],
};

/** It serves any symbol twice, but not every pair of symbols. */
const PIR_NOT_BATCH = {
  q: 2,
  rows: [
    [0, 0, 1, 1],
    [0, 1, 0, 1],
    [1, 1, 1, 1],
  ],
};

/** The lesson that a class has by default. */
export const READY_LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Online or asynchronous?',
  rounds: [
    {
      ...solo,
      code: 'triangle',
      model: 'online',
      t: 2,
      intro: 'Three servers hold a, b and their sum. Two requests come, one after the other.',
      question: 'Why is there always a set for the second request?',
    },
    {
      ...solo,
      code: 'triangle',
      model: 'async',
      t: 2,
      intro: 'One new rule: a job may finish, and a new request may take its place.',
      question: 'What did finishing a job change?',
    },
    {
      ...attack,
      code: 'triangle',
      model: 'async',
      t: 2,
      budget: 6,
      predict: false,
      intro: 'Change sides. You send the requests and finish the jobs, and have six moves to win.',
      question: 'Which job do you finish, and why that one?',
    },
    {
      ...solo,
      code: 'simplex-3',
      model: 'online',
      t: 4,
      format: 'pairs',
      intro: 'Three files, and a server for every sum of them. No job finishes.',
      question: 'Which side would you rather be, and why?',
    },
    {
      ...solo,
      code: 'simplex-3-plus',
      model: 'async',
      t: 3,
      budget: 10,
      format: 'vote',
      intro: 'An eighth server joins the seven. Keep up with three jobs that come and go.',
      question: 'Does surviving ten moves prove anything?',
    },
  ],
};

const SUMS_LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'Why sums beat copies',
  rounds: [
    {
      ...attack,
      code: COPIES,
      model: 'batch',
      t: 3,
      intro:
        'Seven servers hold copies of three files. Send three requests that they cannot serve.',
      question: 'How many servers would copies need, to serve any three requests?',
    },
    {
      ...solo,
      code: 'simplex-3',
      model: 'online',
      t: 3,
      intro: 'Seven servers again, but four of them hold sums. Serve three requests, one by one.',
      question: 'In how many separate ways can these servers give one file?',
    },
    {
      ...solo,
      code: 'simplex-3',
      model: 'online',
      t: 4,
      intro: 'The same servers, and a fourth request. Last as long as you can.',
      question: 'A sum keeps several servers busy. When does that cost you?',
    },
    {
      ...solo,
      code: 'simplex-3-plus',
      model: 'async',
      t: 3,
      budget: 12,
      intro:
        'Jobs now come and go, three at a time. Copies would need nine servers. You have eight.',
      question: 'When would you still choose copies?',
    },
  ],
};

const LADDER_LESSON: Lesson = {
  version: LESSON_VERSION,
  title: 'The ladder of six levels',
  rounds: [
    {
      ...attack,
      code: PIR_NOT_BATCH,
      model: 'batch',
      t: 2,
      intro:
        'These servers can give any one file twice, which is the level PIR. Can they give any two?',
      question: 'Why is a mixed batch harder than one file asked for twice?',
    },
    {
      ...attack,
      code: 'simplex-3',
      model: 'online',
      t: 4,
      intro: 'These servers can serve any batch of four. Now you send the four one at a time.',
      question: 'What does the player lose by not seeing the next request?',
    },
    {
      ...attack,
      code: 'simplex-3',
      model: 'async',
      t: 3,
      budget: 8,
      intro: 'They can serve three requests online. Now you may also finish jobs.',
      question: 'Why does a job that leaves make things harder?',
    },
    {
      ...solo,
      code: 'async-not-strong',
      model: 'async',
      t: 3,
      budget: 12,
      intro:
        'Ten servers, and three jobs that come and go. Look at the busy servers before you choose.',
      question: 'Was any set safe at one moment and fatal at another?',
    },
    {
      ...attack,
      code: 'async-not-strong',
      model: 'strong',
      t: 3,
      intro:
        'The same servers, but the bot must list its sets in advance, and you pick among them.',
      question: 'What can a careful player do that no fixed menu can?',
    },
    {
      ...solo,
      code: 'simplex-3-plus',
      model: 'strong',
      t: 3,
      intro: 'Draft a menu that lasts for three requests, whichever of its sets are picked.',
      question:
        'With m sets for each file, of which one job blocks at most L, how many jobs are sure to fit?',
    },
  ],
};

export const READY_LESSONS: readonly Lesson[] = [READY_LESSON, SUMS_LESSON, LADDER_LESSON];
