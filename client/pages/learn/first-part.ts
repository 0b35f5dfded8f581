import type { Move } from '../../../shared/game/move.ts';
import type { Chapter } from './chapter.ts';

const ASK_A: Move = { type: 'request', symbol: 1 };
const FROM_1: Move = { type: 'serve', columns: [1] };
const code = 'triangle';
const SERVING = { kind: 'game', side: 'player', bot: 'perfect' } as const;

/** Three servers are enough to tell online from asynchronous. */
export const FIRST_PART: readonly Chapter[] = [
  {
    slug: 'recover',
    title: 'Another way to the same file',
    intro:
      'Three servers store two files, *a* and *b*. The third holds their sum. Someone wants *a*, but server 1 is busy with another job. Can you get it from the other two?',
    activity: {
      ...SERVING,
      settings: { code, model: 'online', t: 2 },
      start: [ASK_A, FROM_1, ASK_A],
      goal: 'win',
      hint: 'Pick servers 2 and 3, watch what they add up to, and press Serve.',
    },
    outcome: 'Well done. The two copies of *b* cancelled, and *a* was left.',
    conclusion:
      'Servers that add up to a file, with none to spare, are a **recovery set** for it. A file is called a **symbol**, and the plan of what each server holds is a **code**. This code is the triangle.',
  },
  {
    slug: 'batch',
    title: 'Two at once',
    intro:
      'Two people ask for *b* at the same moment. A server can work for only one of them. Find servers for each.',
    activity: {
      ...SERVING,
      settings: { code, model: 'batch', t: 2 },
      start: [{ type: 'batch', symbols: [2, 2] }],
      goal: 'win',
      hint: 'Give server 2 to the first request. The other two servers add up to *b* as well.',
    },
    outcome: 'Both are served, and no server works twice.',
    question: {
      kind: 'prediction',
      ask: 'There are three servers. Can they serve any three requests at once?',
      fact: { code, level: 'batch', t: 3, holds: false },
    },
    conclusion:
      'Three requests for *b* are too many: it has only two recovery sets. But any two requests fit. Requests that come together are a **batch**, so the triangle is a **batch code** for two.',
    facts: [{ code, level: 'batch', t: 2, holds: true }],
  },
  {
    slug: 'online',
    title: 'One after the other',
    intro:
      'Now the two requests come one at a time, from an adversary who wants you to fail. Serve the first before you see the second.',
    activity: {
      ...SERVING,
      settings: { code, model: 'online', t: 2 },
      start: [ASK_A],
      goal: 'win',
      hint: 'Use as few servers as you can for the first request.',
      advised: true,
      failure: 'That set does give *a*, but it blocks both ways to get *b*. Try a smaller one.',
    },
    outcome: 'You served both, without knowing what would come.',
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
    title: 'Jobs that finish',
    intro:
      'One new rule: the adversary may finish a job, which frees its servers, and then ask again. There are still never more than two requests at a time. See how long you last.',
    activity: {
      ...SERVING,
      settings: { code, model: 'async', t: 2 },
      start: [ASK_A],
      goal: 'lose-to-finish',
      hint: 'Play as you did before: one server first. Then watch which job finishes.',
      failure:
        'That set would lose under the old rules too. Start with server 1 alone, and see what the new rule does.',
    },
    outcome:
      'Stuck, with only one job running! Job 1 finished, and job 2 blocks both ways to get *b*.',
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
    title: 'Your turn to be mean',
    intro:
      'Change sides. You send the requests and finish the jobs, and a perfect bot serves. Ask for something it cannot give. Four moves are enough.',
    activity: {
      ...SERVING,
      side: 'adversary',
      settings: { code, model: 'async', t: 2, budget: 12 },
      goal: 'win',
      hint: 'Ask for the same symbol twice. Finish the job that holds one server. Then ask for the other symbol.',
      advised: true,
      failure:
        'The bot held out this time. First make it use two servers for one job, then keep that job running.',
    },
    outcome: 'You beat a perfect player.',
    conclusion:
      'That is the whole trick. A first job forces the second onto an awkward set. Then the first job leaves, and the awkward set stays.',
  },
  {
    slug: 'side-by-side',
    title: 'Side by side',
    intro:
      'The same servers and the same requests, under both rules. Step through, and watch for the moment when the two timelines part.',
    activity: {
      kind: 'comparison',
      code,
      t: 2,
      steps: [
        {
          action: 'Request *a*',
          moves: [ASK_A, FROM_1],
          online: 'Server 1 takes it.',
          async: 'Server 1 takes it.',
        },
        {
          action: 'Request *a* again',
          moves: [ASK_A, { type: 'serve', columns: [2, 3] }],
          online: 'Only servers 2 and 3 are left. That is two requests served.',
          async: 'Only servers 2 and 3 are left. That is two jobs running.',
        },
        {
          action: 'Finish job 1',
          moves: [{ type: 'finish', columns: [1] }],
          online: 'Nothing happens: here jobs never finish.',
          async: 'Server 1 is free, and there is room for a new request.',
        },
        {
          action: 'Request *b*',
          moves: [{ type: 'request', symbol: 2 }],
          online: 'Turned away, and fairly: the code promised two in all.',
          async: 'It must be served, but job 2 blocks both ways to get *b*.',
        },
      ],
    },
    outcome: 'The same choices won under one rule and lost under the other.',
    question: {
      kind: 'quiz',
      ask: 'So why can a code be online and not asynchronous?',
      answers: [
        {
          text: 'When jobs can finish, more of them run at the same time, so the servers run out.',
          objection: 'Count them on the timelines: never more than two, under either rule.',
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
      'Online, the last request may take any free set, since nothing comes after it. When jobs can finish, **there is no last request**: every set must be safe whichever jobs stay beside it.',
  },
];
