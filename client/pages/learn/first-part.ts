import type { Move } from '../../../shared/game/move.ts';
import type { Chapter } from './chapter.ts';

const ASK_A: Move = { type: 'request', symbol: 1 };
const FROM_1: Move = { type: 'serve', columns: [1] };
const code = 'triangle';
const SERVING = { kind: 'game', side: 'player', opponent: 'perfect' } as const;

/** Why sums are stored, and how three servers tell online from asynchronous. */
export const FIRST_PART: readonly Chapter[] = [
  {
    slug: 'recover',
    intro:
      'Three **servers** store two files: *a*, a heart, and *b*, a house. The third holds their sum, the two pictures mixed. A server does one **job** at a time.',
    activity: {
      ...SERVING,
      opponent: [1, 1],
      settings: { code, model: 'online', t: 2 },
      start: [ASK_A],
      goal: 'win',
      coach: ({ active }) => {
        if (active.length === 0)
          return 'Someone wants the heart. Tap the server that holds it, then press Serve.';
        return active[0].columns.includes(1)
          ? 'The heart again, but its server is busy! Tap both of the others, and watch what they make.'
          : 'You found the sum already. Now someone else wants the heart, and one server is left.';
      },
      hint: 'Server 1 holds the heart. Servers 2 and 3 together make it too. Pick, then press Serve.',
      success:
        'Two hearts from one copy! A picture that is added twice cancels out: *b* + *b* = 0.',
    },
    conclusion:
      'Servers that add up to a file, with none to spare, are a **recovery set** for it. The heart has two. But why not just store more copies?',
  },
  {
    slug: 'why-sums',
    intro:
      'Seven servers hold three files, as copies or with sums. Both get the same random requests. A busy server lights up.',
    activity: { kind: 'traffic' },
    question: {
      kind: 'quiz',
      ask: 'Why were fewer people turned away with sums?',
      answers: [
        {
          text: 'Sums serve a request with fewer servers.',
          objection: 'A copy takes one server, and a sum takes two or three.',
        },
        {
          text: 'Sums always do better than copies.',
          objection: 'While all files are equally popular, copies do as well, or a little better.',
        },
        { text: 'Any server can help with whichever file is popular.' },
      ],
    },
    conclusion:
      'With copies, you must guess which file will be popular. With sums, you need not. The plan of what each server holds is called a **code**, and each file is a **symbol**. The next steps ask what a code can promise.',
  },
  {
    slug: 'batch',
    intro:
      'Back to three servers, a code called the triangle. Two people ask for *b* at the same moment. A server can work for only one of them.',
    activity: {
      ...SERVING,
      settings: { code, model: 'batch', t: 2 },
      start: [{ type: 'batch', symbols: [2, 2] }],
      goal: 'win',
      coach: () => 'Two people want the house at once. Pick servers for one, then for the other.',
      hint: 'Give server 2 to the first request. The other two servers add up to the house as well.',
      success: 'Both are served, and no server works twice.',
    },
    question: {
      kind: 'prediction',
      ask: 'There are three servers. Can they serve any three requests at once?',
      fact: { code, level: 'batch', t: 3, holds: false },
    },
    conclusion:
      'Three requests for *b* are too many: it has only two recovery sets. But any two fit. Requests that come together are a **batch**, so the triangle is a batch code for two.',
    facts: [{ code, level: 'batch', t: 2, holds: true }],
  },
  {
    slug: 'online',
    intro:
      'Now two requests come one at a time, from an **adversary** who wants you to fail. You, the **player**, must serve the first before you see the second.',
    activity: {
      ...SERVING,
      settings: { code, model: 'online', t: 2 },
      start: [ASK_A],
      goal: 'win',
      coach: ({ served }) =>
        served === 0
          ? 'Now an **adversary** picks the second request, after it has seen the servers you use.'
          : null,
      hint: 'Use as few servers as you can for the first request.',
      advised: true,
      success: 'You served both, without knowing what would come.',
      failure: 'That set gave the heart, but blocked both ways to the house. Try a smaller one.',
    },
    question: {
      kind: 'prediction',
      ask: 'Can a careful player always serve two, whatever the adversary asks?',
      fact: { code, level: 'online', t: 2, holds: true },
    },
    conclusion:
      'Serve the first request from one server, and the other two can give either symbol. A code that can serve requests as they come is **online**. The triangle is online for two.',
  },
  {
    slug: 'finish',
    intro:
      'One new rule: the adversary may finish a job, which frees its servers, and then ask again. At most two run at a time. See how long you last.',
    activity: {
      ...SERVING,
      settings: { code, model: 'async', t: 2 },
      start: [ASK_A],
      goal: { serve: 2 },
      coach: () =>
        'New rule: the adversary may finish a job and ask again. Watch the jobs as you serve.',
      hint: 'Play as you did before: one server first. Then watch which job finishes.',
      success: 'Job 1 finished, and the job that stayed blocks both ways to the house. Your fault?',
      failure: 'That set would lose under the old rules too. Start with server 1 alone.',
    },
    question: {
      kind: 'prediction',
      ask: 'Could a better player have kept going for ever?',
      fact: { code, level: 'async', t: 2, holds: false },
    },
    conclusion:
      'You made no mistake: no player can win this game. A code that keeps serving while jobs come and go is **asynchronous**. The triangle is online for two, but not asynchronous for two.',
  },
  {
    slug: 'change-sides',
    intro:
      'Change sides. You send the requests and finish the jobs, and a perfect bot serves. Ask for something it cannot give. Four moves are enough.',
    activity: {
      ...SERVING,
      side: 'adversary',
      settings: { code, model: 'async', t: 2, budget: 5 },
      goal: 'win',
      coach: ({ spent }) =>
        spent === 0
          ? 'Now you ask and a bot serves. Get it stuck, the way you were. Four moves are enough.'
          : null,
      hint: 'Ask for one symbol twice. Finish the job on one server. Then ask for the other symbol.',
      advised: true,
      success: 'You beat a perfect player.',
      failure: 'The bot held out. Make it use two servers for one job, and keep that job running.',
    },
    conclusion:
      'That is the whole trick. A first job forces the second onto an awkward set. Then the first job leaves, and the awkward set stays.',
  },
  {
    slug: 'side-by-side',
    intro: 'The same requests, under both rules. Watch where they part.',
    activity: {
      kind: 'comparison',
      code,
      t: 2,
      frames: [
        {
          action: 'Request *a*',
          moves: [ASK_A, FROM_1],
          online: 'Server 1 takes it.',
          async: 'Server 1 takes it.',
        },
        {
          action: 'Request *a* again',
          moves: [ASK_A, { type: 'serve', columns: [2, 3] }],
          online: 'Servers 2 and 3 take it. Two are served.',
          async: 'Servers 2 and 3 take it. Two are running.',
        },
        {
          action: 'Finish job 1',
          moves: [{ type: 'finish', columns: [1] }],
          online: 'Nothing happens: here jobs never finish.',
          async: 'Server 1 is free, so a new request may come.',
        },
        {
          action: 'Request *b*',
          moves: [{ type: 'request', symbol: 2 }],
          online: 'A third request, for *b*, does not count: only two were promised.',
          async: 'The request for *b* fails: job 2 blocks both ways to get it.',
        },
      ],
    },
    question: {
      kind: 'quiz',
      ask: 'So why can a code be online and not asynchronous?',
      answers: [
        {
          text: 'When jobs can finish, more of them run at the same time, so the servers run out.',
          objection: 'There were never more than two, under either rule.',
        },
        {
          text: 'When a job finishes, a set that was safe as the last choice can block a new request.',
        },
        {
          text: 'When jobs can finish, the player has to choose a set without seeing the next request.',
          objection: 'True, but that is so online as well. What happened to job 1?',
        },
      ],
    },
    conclusion:
      'Online, the last request may take any free set, since nothing comes after it. When jobs can finish, there is no last request: every set must be safe whichever jobs stay beside it.',
  },
];
