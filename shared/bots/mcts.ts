import { attempt, Meter } from '../base/meter.ts';
import { pick, type Random } from '../base/random.ts';
import { best, choices, type Bot } from './bot.ts';
import { smallest } from './players.ts';
import { MOST_REPLIES, SimpleGame, type SimplePosition } from './simple-game.ts';

const PLAYOUTS = 150;
const STEPS = 200_000;
const EXPLORATION = 0.7;

interface Node {
  readonly position: SimplePosition;
  visits: number;
  /** The player's total reward. */
  reward: number;
  children?: Node[];
}

const leaf = (position: SimplePosition): Node => ({ position, visits: 0, reward: 0 });

/**
 * Plays at random, and gives 1 if the player lasts that many moves and 0 if not. The adversary
 * requests whenever it can, and the player takes one of its two smallest sets.
 */
function playOut(
  game: SimpleGame,
  from: SimplePosition,
  moves: number,
  random: Random,
  meter: Meter,
): number {
  let position = from;
  for (let move = 0; move < moves; move++) {
    const next = game.next(position, meter);
    if (next.length === 0) return position.symbol ? 0 : 1;
    const likely = position.symbol ? next.slice(0, 2) : next.filter(({ symbol }) => symbol);
    position = pick(likely.length > 0 ? likely : next, random);
  }
  return 1;
}

/** The child with the best upper confidence bound for the side to move. */
function selectChild({ position, visits }: Node, children: readonly Node[]): Node {
  return best(children, (child) => {
    if (!child.visits) return Infinity;
    const mean = child.reward / child.visits;
    const bonus = EXPLORATION * Math.sqrt(Math.log(visits) / child.visits);
    return (position.symbol ? mean : 1 - mean) + bonus;
  })[0];
}

/** Monte Carlo tree search: plays out random games, and takes the set that was visited most. */
export const mcts: Bot = (context) => {
  const game = SimpleGame.of(context);
  if (!game) return smallest(context);
  const meter = new Meter({ steps: STEPS });

  const visit = (node: Node): number => {
    if (node.visits > 0) node.children ??= game.next(node.position, meter).map(leaf);
    const reward = node.children?.length
      ? visit(selectChild(node, node.children))
      : playOut(game, node.position, 4 * context.rules.t, context.random, meter);
    node.visits++;
    node.reward += reward;
    return reward;
  };

  const moves = choices(context).slice(0, MOST_REPLIES);
  const children = moves.map((move) => leaf(game.after(move)));
  const root = { ...leaf({ active: [], symbol: context.position.pending[0] }), children };
  attempt(() => {
    while (moves.length > 1 && root.visits < PLAYOUTS) visit(root);
  });
  return moves[children.indexOf(best(children, ({ visits }) => visits)[0])];
};
