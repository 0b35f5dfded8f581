import { sameSet, type ColumnSet } from '../../../shared/algebra/column-set.ts';
import { counted, listed } from '../../../shared/base/words.ts';
import type { LinearCode } from '../../../shared/codes/code.ts';
import { symbolLabel } from '../../../shared/codes/labels.ts';
import { opponent, type Move, type Side } from '../../../shared/game/move.ts';
import { turnOf, type Ending, type Position } from '../../../shared/game/position.ts';
import type { Rules } from '../../../shared/game/rules.ts';
import { equation, telling } from './sums.ts';

export function serversText(columns: ColumnSet): string {
  return `${columns.length === 1 ? 'server' : 'servers'} ${listed(columns)}`;
}

function symbolsText(code: LinearCode, symbols: readonly number[]): string {
  return listed(symbols.map((symbol) => symbolLabel(code, symbol)));
}

function service(code: LinearCode, symbol: number, columns: ColumnSet): string {
  const sum = telling(equation(code, symbol, columns));
  return `${symbolLabel(code, symbol)} from ${serversText(columns)}${sum ? `: ${sum}` : ''}`;
}

/** A legal move in words, given the position before it. */
export function moveSentence(code: LinearCode, before: Position, move: Move): string {
  switch (move.type) {
    case 'request':
      return `The adversary requests ${symbolLabel(code, move.symbol)}.`;
    case 'serve':
      return `The player serves ${service(code, before.pending[0], move.columns)}.`;
    case 'finish': {
      const job = before.active.find(({ columns }) => sameSet(columns, move.columns));
      return `The adversary finishes job ${job?.id}, which frees ${serversText(move.columns)}.`;
    }
    case 'batch':
      return `The adversary requests ${symbolsText(code, move.symbols)}.`;
    case 'serve-batch':
      return `The player serves ${move.sets.map((set, i) => service(code, before.pending[i], set)).join('; ')}.`;
    case 'menu':
      return `The player drafts a menu of ${counted(move.sets.length, 'set')}.`;
    case 'pick':
      return `The adversary picks ${service(code, move.symbol, move.columns)}.`;
    case 'resign':
      return `The ${move.side} resigns.`;
  }
}

/** The adversary's picks and its last request against a menu. */
export function attackSentence(code: LinearCode, line: readonly Move[]): string {
  const steps = line.flatMap((move) => {
    if (move.type === 'request') return `requests ${symbolLabel(code, move.symbol)}`;
    if (move.type !== 'pick') return [];
    return `picks ${symbolLabel(code, move.symbol)} from ${serversText(move.columns)}`;
  });
  return `The adversary ${steps.join(', then ')}.`;
}

/** The words above the board: whose turn it is, what to do, and how. */
export interface Prompt {
  readonly turn: string;
  readonly title: string;
  readonly help: string;
}

type Task = Omit<Prompt, 'turn'>;

function why(
  { code, model, t, sets, budget }: Rules,
  { pending }: Position,
  ending: Ending,
): string {
  const wanted = symbolsText(code, pending);
  switch (ending.reason) {
    case 'resigned':
      return `The ${opponent(ending.winner)} resigned.`;
    case 'served':
      return t === 1
        ? 'The request is served.'
        : `${t === 2 ? 'Both' : `All ${t}`} requests are served, and no two share a server.`;
    case 'survived':
      return `The adversary used up its ${counted(budget ?? 0, 'move')} and every request was served. That is no proof that the code would hold in an endless game.`;
    case 'blocked':
      if (model === 'strong')
        return `The request for ${wanted} cannot be served: the menu has no free set for it.`;
      return model === 'batch'
        ? `The batch ${wanted} cannot be served: there is no way to give each request a set of its own.`
        : `The request for ${wanted} cannot be served: ${sets === 'all' ? 'the free servers cannot give it' : 'none of its allowed sets is free'}.`;
  }
}

function adversaryTask({ model, t }: Rules, { active }: Position): Task {
  if (model === 'batch') {
    const help =
      'You win if the player cannot give each request its own servers. Repeats are allowed.';
    return { title: `Make a batch of ${counted(t, 'request')}`, help };
  }
  if (model === 'strong') {
    const help =
      'You choose each request, and the menu set that serves it. Leave some symbol with no free set, then request it.';
    return { title: 'Break the menu', help };
  }
  const help = 'You win by asking for something that the free servers cannot give.';
  if (model !== 'async' || active.length === 0) return { title: 'Send a request', help };
  if (active.length < t) return { title: 'Send a request, or finish a job', help };
  return {
    title: 'Finish a job',
    help: 'Every slot is full. Finishing a job frees its slot and its servers.',
  };
}

function playerTask({ code, model, t, sets }: Rules, { pending }: Position): Task {
  if (model === 'strong') {
    const help = `Choose the sets that may be used, from the lists or by picking servers. The adversary then makes ${counted(t, 'request')} and serves each with any free set of yours. You lose if one has none.`;
    return { title: 'Draft a menu', help };
  }
  if (model === 'batch') {
    const help =
      'For each request in turn, pick servers that add up to it. No server may work twice.';
    return { title: 'Serve the whole batch', help };
  }
  const wanted = symbolsText(code, pending);
  const until =
    model === 'async' ? 'until the adversary finishes the job' : 'for the rest of the game';
  const choice =
    sets === 'simple'
      ? `free servers that add up to ${wanted}`
      : `a free server that holds ${wanted}, or several that add up to it`;
  return {
    title: `Serve the request for ${wanted}`,
    help: `Pick ${choice}. They stay busy ${until}.`,
  };
}

function goal({ model, t, budget }: Rules): string {
  if (model === 'strong')
    return `The adversary picks sets from the player’s menu. The player wins if the menu lasts for ${counted(t, 'request')}.`;
  if (model !== 'async')
    return `The player wins by serving ${counted(t, 'request')}, each from servers of its own.`;
  return budget
    ? 'The player wins by serving every request until the adversary runs out of moves.'
    : 'The player must serve every request, for as long as they come.';
}

export function promptOf(rules: Rules, position: Position, sides: readonly Side[]): Prompt {
  const { ending } = position;
  const only = sides.length === 1 ? sides[0] : null;
  if (ending) {
    const turn = !only ? 'Game over' : only === ending.winner ? 'You won' : 'You lost';
    return { turn, title: `The ${ending.winner} wins`, help: why(rules, position, ending) };
  }
  const side = turnOf(rules, position) ?? 'adversary';
  if (sides.includes(side)) {
    const task = side === 'player' ? playerTask : adversaryTask;
    return { turn: `Your turn as ${side}`, ...task(rules, position) };
  }
  const wanted = rules.model === 'batch' ? 'the batch' : symbolsText(rules.code, position.pending);
  const duty = rules.model === 'strong' ? 'draft a menu' : `serve ${wanted}`;
  const title = side === 'adversary' ? 'The adversary is to move' : `The player is to ${duty}`;
  return { turn: only ? `You are the ${only}` : 'Watching', title, help: goal(rules) };
}

/** For screen readers: the last move, and what follows from it. */
export function announcement(
  sentences: readonly string[],
  prompt: Prompt,
  turn: Side | null,
): string {
  return `${sentences.at(-1) ?? ''} ${prompt.turn}. ${prompt.title}. ${turn ? '' : prompt.help}`.trim();
}
