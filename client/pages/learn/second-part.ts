import type { Chapter } from './chapter.ts';

const SERVING = { kind: 'game', side: 'player', bot: 'perfect' } as const;

/** Larger codes, which tell the other levels apart. */
export const SECOND_PART: readonly Chapter[] = [
  {
    slug: 'batch-of-four',
    title: 'Four at once',
    intro:
      'Three symbols now, and a server for every sum of them. This code is simplex-3. Serve a batch of four.',
    activity: {
      ...SERVING,
      settings: { code: 'simplex-3', model: 'batch', t: 4 },
      start: [{ type: 'batch', symbols: [1, 2, 3, 1] }],
      goal: 'win',
      hint: 'Serve *a*, *b* and *c* from one server each. Two of the servers left differ by just *a*.',
    },
    outcome: 'All four fit.',
    question: {
      kind: 'prediction',
      ask: 'That batch was a gentle one. Can these seven servers serve every batch of four?',
      fact: { code: 'simplex-3', level: 'batch', t: 4, holds: true },
    },
    conclusion:
      'Every batch of four fits, even four requests for one symbol. The number of requests that a code promises to serve is called **t**. As a batch code, simplex-3 has t = 4.',
    facts: [{ code: 'simplex-3', level: 'batch', t: 5, holds: false }],
  },
  {
    slug: 'four-in-turn',
    title: 'Four, one at a time',
    intro:
      'The same seven servers, and four requests again. No job finishes. But now you must serve each request before you see the next.',
    activity: {
      ...SERVING,
      settings: { code: 'simplex-3', model: 'online', t: 4 },
      goal: 'lose',
      hint: 'Small sets last longest. Do not worry if you get stuck: look at why.',
    },
    outcome: 'Stuck. Had you seen these requests together, you could have served them all.',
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
    title: 'One more server',
    intro:
      'Once jobs may finish, simplex-3 cannot even keep up with three. So add server 8, a copy of server 7. Now hold three jobs at a time, for nine of the adversary’s moves.',
    activity: {
      ...SERVING,
      settings: { code: 'simplex-3-plus', model: 'async', t: 3, budget: 9 },
      goal: 'win',
      hint: 'The solver now lists the sets under the servers. Take any that wins.',
      advised: true,
      failure:
        'This one takes care. A set you chose stayed behind and got in the way. Go back, and ask for a hint if you like.',
    },
    outcome: 'You kept up for nine moves. That alone does not prove that you always could.',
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
    title: 'Decide in advance',
    intro:
      'Thinking at every request is tiring. Instead, list in advance the sets you allow. The adversary then chooses among them for you, as badly as it can. Make a list that lasts for two requests on simplex-3.',
    activity: {
      ...SERVING,
      settings: { code: 'simplex-3', model: 'strong', t: 2 },
      goal: 'win',
      hint: 'No one set may block all the sets of a symbol. Try “Sets of up to 2 servers”.',
      advised: true,
      failure:
        'Close. One symbol was left with no free set. Give it another that uses different servers.',
    },
    outcome: 'Your list held, even with the adversary choosing.',
    question: {
      kind: 'prediction',
      ask: 'With the eighth server back, you could hold three jobs by taking care. Can a fixed list do that too?',
      fact: { code: 'simplex-3-plus', level: 'strong', t: 3, holds: true },
    },
    conclusion:
      'Such a list is a **menu**, and a code with a menu that holds is **strongly online**. It is asynchronous too: any free set on the menu is safe, so it does not matter which jobs have left.',
  },
  {
    slug: 'no-menu',
    title: 'When no menu will do',
    intro:
      'Here is a code with four symbols on ten servers. Try for a menu that lasts for three requests. A quick fill is a fine first try.',
    activity: {
      ...SERVING,
      settings: { code: 'async-not-strong', model: 'strong', t: 3 },
      goal: 'lose',
      hint: 'Press “Sets of up to 2 servers”, play that menu, and see how the adversary answers.',
    },
    outcome: 'The adversary broke your menu. It would have broken any other.',
    question: {
      kind: 'prediction',
      ask: 'No menu works. Can a player who looks at the busy servers before each choice still hold three jobs for ever?',
      fact: { code: 'async-not-strong', level: 'async', t: 3, holds: true },
    },
    conclusion:
      'Here a set can be safe beside one job and fatal beside another, and a fixed menu cannot tell the two apart. This code is asynchronous for three, but not strongly online. Hence its name, async-not-strong.',
    facts: [{ code: 'async-not-strong', level: 'strong', t: 3, holds: false }],
  },
  {
    slug: 'large',
    title: '250 servers, no thinking',
    intro:
      'This code has 125 symbols on 250 servers, far too many to think through. But it comes with a menu: the sets marked ★, listed below the servers. For each request, take any one of them and press Serve.',
    activity: {
      ...SERVING,
      bot: 'hot',
      settings: { code: 'evasive-5-2', model: 'async', t: 5, budget: 7 },
      goal: 'win',
      hint: 'Look under the servers, at “Sets that could serve”. Any set with a ★ will do.',
      failure: 'A set with no star got in the way. Keep to the starred ones.',
    },
    outcome: 'That took no planning at all.',
    question: {
      kind: 'prediction',
      ask: 'Each symbol has five starred sets, and a job on a starred set blocks at most one of them. With up to four jobs running, is one always free?',
      fact: { code: 'evasive-5-2', level: 'ml', t: 5, holds: true },
    },
    conclusion:
      'Four jobs block at most four of the five. A menu with m sets for each symbol, where a job blocks at most L of them, is an **(m,L) structure**. It proves by counting alone that the menu holds.',
  },
];
