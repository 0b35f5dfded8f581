import { counted } from '../../../shared/base/words.ts';
import type { Side } from '../../../shared/game/move.ts';
import { turnOf, type Position } from '../../../shared/game/position.ts';
import type { Rules } from '../../../shared/game/rules.ts';
import { endingText, symbolsText } from '../../../shared/text/moves.ts';

/** The words above the board: whose turn it is, what to do, and how. */
export interface Prompt {
  readonly turn: string;
  readonly title: string;
  readonly help: string;
}

type Instruction = Omit<Prompt, 'turn'>;

function adversaryInstruction({ model, t }: Rules, { active }: Position): Instruction {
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

function playerInstruction({ code, model, t, sets }: Rules, { pending }: Position): Instruction {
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
    return { turn, title: `The ${ending.winner} wins`, help: endingText(rules, position, ending) };
  }
  const side = turnOf(rules, position) ?? 'adversary';
  if (sides.includes(side)) {
    const instruction = side === 'player' ? playerInstruction : adversaryInstruction;
    return { turn: `Your turn as ${side}`, ...instruction(rules, position) };
  }
  const wanted = rules.model === 'batch' ? 'the batch' : symbolsText(rules.code, position.pending);
  const duty = rules.model === 'strong' ? 'draft a menu' : `serve ${wanted}`;
  const title = side === 'adversary' ? 'The adversary is to move' : `The player is to ${duty}`;
  return { turn: only ? `You are the ${only}` : 'Watching', title, help: goal(rules) };
}

/** The text for screen readers: the last move, and then the new prompt. */
export function announcement(
  sentences: readonly string[],
  prompt: Prompt,
  turn: Side | null,
): string {
  return `${sentences.at(-1) ?? ''} ${prompt.turn}. ${prompt.title}. ${turn ? '' : prompt.help}`.trim();
}
