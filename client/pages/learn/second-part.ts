import type { Chapter } from './chapter.ts';

const SERVING = { kind: 'game', side: 'player', opponent: 'perfect' } as const;

const TRIANGLE_AND_COPY = {
  q: 2,
  rows: [
    [1, 0, 1, 1],
    [0, 1, 1, 0],
  ],
};

/** Larger codes, which tell the other levels apart. */
export const SECOND_PART: readonly Chapter[] = [
  {
    slug: 'batch-of-four',
    intro:
      'Three symbols, and a server for every sum of them: this code is simplex-3. Look at all four requests before you start.',
    activity: {
      ...SERVING,
      settings: { code: 'simplex-3', model: 'batch', t: 4 },
      start: [{ type: 'batch', symbols: [1, 1, 1, 2] }],
      goal: 'win',
      hint: 'Keep server 2 for the house. Two servers that differ by just the heart add up to it.',
      success: 'All four fit, because you could plan for the last one.',
    },
    question: {
      kind: 'prediction',
      ask: 'Can these seven servers serve every batch of four?',
      fact: { code: 'simplex-3', level: 'batch', t: 4, holds: true },
    },
    conclusion:
      'Every batch of four fits, even four requests for one symbol. With copies alone, that would take twelve servers. The number of requests that a code promises to serve is called **t**, so as a batch code simplex-3 has *t* = 4.',
    facts: [
      { code: 'simplex-3', level: 'batch', t: 5, holds: false },
      { code: 'replication-3x4', level: 'batch', t: 4, holds: true },
    ],
  },
  {
    slug: 'four-in-turn',
    intro:
      'The same seven servers, and four requests again. No job finishes. But now you must serve each before you see the next. How many can you serve?',
    activity: {
      ...SERVING,
      settings: { code: 'simplex-3', model: 'online', t: 4 },
      goal: { serve: 3 },
      coach: ({ served }) =>
        served === 0
          ? 'Four requests again, but you see them one at a time. How many can you serve?'
          : null,
      hint: 'Small sets last longest. Do not worry if you get stuck at the fourth: look at why.',
      success: 'Three served, then stuck. Seen together, all four requests would have fitted.',
      failure: 'A large set got in the way. You can serve three: take small sets.',
    },
    question: {
      kind: 'prediction',
      ask: 'Is there a way to play that always serves all four?',
      fact: { code: 'simplex-3', level: 'online', t: 4, holds: false },
    },
    conclusion:
      'Whatever you choose, the adversary picks the next request to spoil it. Not knowing the future has a price: simplex-3 serves four as a batch, but only three online.',
    facts: [{ code: 'simplex-3', level: 'online', t: 3, holds: true }],
  },
  {
    slug: 'one-more-server',
    intro:
      'Once jobs may finish, simplex-3 cannot keep up with three. So add server 8, a copy of server 7, and last to the end.',
    activity: {
      ...SERVING,
      settings: { code: 'simplex-3-plus', model: 'async', t: 3, budget: 15 },
      start: [
        { type: 'request', symbol: 1 },
        { type: 'serve', columns: [2, 3] },
        { type: 'request', symbol: 1 },
        { type: 'serve', columns: [6, 7] },
        { type: 'request', symbol: 2 },
      ],
      goal: 'win',
      coach: ({ served }) =>
        served > 2
          ? null
          : 'Seven servers would be stuck here. Find the house with the new server 8.',
      hint: 'The solver now marks the sets. Take any that wins: it is not always the smallest.',
      advised: true,
      success: 'You kept up to the end. That alone does not prove that you always could.',
      failure: 'A set that you chose stayed behind and got in the way. Ask for a hint if you like.',
    },
    question: {
      kind: 'prediction',
      ask: 'Can a careful player hold three jobs on these servers for ever?',
      fact: { code: 'simplex-3-plus', level: 'async', t: 3, holds: true },
    },
    conclusion:
      'There is always a safe set to choose, however long the game goes on. One extra server made the code asynchronous for three. It is called simplex-3-plus.',
    facts: [{ code: 'simplex-3', level: 'async', t: 3, holds: false }],
  },
  {
    slug: 'menu',
    intro:
      'Thinking at every request is tiring, so decide before play. Make a **menu** that lasts for two requests, whichever of its sets are used.',
    activity: {
      ...SERVING,
      settings: { code: TRIANGLE_AND_COPY, model: 'strong', t: 2 },
      goal: 'win',
      coach: ({ menu }) =>
        menu
          ? null
          : 'List the sets you allow, as a **menu**. The adversary picks from it, as badly as it can.',
      hint: 'More sets can hurt. One set for the heart blocks every way to the house: leave it out.',
      success: 'Your menu held, even with the adversary choosing.',
      failure: 'One set blocked all the sets of a symbol. Leave that set out, or add another.',
    },
    question: {
      kind: 'prediction',
      ask: 'On the eight servers of simplex-3-plus, you held three jobs by taking care. Can a fixed menu do that too?',
      fact: { code: 'simplex-3-plus', level: 'strong', t: 3, holds: true },
    },
    conclusion:
      'A good menu leaves the awkward sets out. A code with a menu that holds is **strongly online**. It is asynchronous too: any free set on the menu is safe, so it does not matter which jobs have left.',
  },
  {
    slug: 'no-menu',
    intro:
      'This code has four symbols on ten servers. Try for a menu that lasts for three requests. It must last for two at least.',
    activity: {
      ...SERVING,
      settings: { code: 'async-not-strong', model: 'strong', t: 3 },
      goal: { serve: 2 },
      coach: ({ menu }) =>
        menu
          ? null
          : 'Make a **menu** that lasts as long as it can. “Sets of up to 2 servers” is a fine start.',
      hint: 'Start from the sets of up to 2 servers, play that menu, and see how it is answered.',
      success: 'Your menu lasted for two, and broke at the third. So would any other.',
      failure: 'That menu broke early. Give each symbol several sets, on different servers.',
    },
    question: {
      kind: 'prediction',
      ask: 'No menu lasts for three. Can a player who looks at the busy servers before each choice still hold three jobs for ever?',
      fact: { code: 'async-not-strong', level: 'async', t: 3, holds: true },
    },
    conclusion:
      'Here a set can be safe beside one job and fatal beside another, and a fixed menu cannot tell the two apart. This code is asynchronous for three, but not strongly online. Hence its name, async-not-strong.',
    facts: [{ code: 'async-not-strong', level: 'strong', t: 3, holds: false }],
  },
  {
    slug: 'large',
    intro:
      '125 symbols on 250 servers are too many to think through. But this code comes with a menu: the sets marked ★. Five people want the same symbol.',
    activity: {
      ...SERVING,
      opponent: [1, 1, 1, 1, 1],
      settings: { code: 'evasive-5-2', model: 'online', t: 5 },
      goal: 'win',
      coach: () => 'Take any set with a ★, and press Serve. Count how many each job uses up.',
      hint: 'Look at the sets that could serve. Any one with a ★ will do.',
      success: 'Five requests for one symbol, and it took no planning at all.',
      failure: 'A set with no star got in the way. Keep to the starred ones.',
    },
    question: {
      kind: 'prediction',
      ask: 'Each symbol has five starred sets, and a job on a starred set blocks at most one of them. With up to four jobs running, is one always free?',
      fact: { code: 'evasive-5-2', level: 'ml', t: 5, holds: true },
    },
    conclusion:
      'Four jobs block at most four of the five. A menu with *m* sets for each symbol, where a job blocks at most *L* of them, is an **(m,L) structure**. It proves by counting alone that the menu holds.',
  },
];
