import { attempt, Budget } from '../base/budget.ts';
import { pick, type Random } from '../base/random.ts';
import { best, choices, type Bot } from './bot.ts';
import { smallest } from './players.ts';
import { MOST_REPLIES, Sketch, type Scene } from './sketch.ts';

const PLAYOUTS = 150;
const STEPS = 200_000;
const EXPLORATION = 0.7;

interface Node {
  readonly scene: Scene;
  visits: number;
  /** The player's total reward. */
  reward: number;
  children?: Node[];
}

const leaf = (scene: Scene): Node => ({ scene, visits: 0, reward: 0 });

/** 1 if the player lasts so many moves. The adversary fills every slot; the player likes small sets. */
function playOut(
  sketch: Sketch,
  from: Scene,
  moves: number,
  random: Random,
  budget: Budget,
): number {
  let scene = from;
  for (let move = 0; move < moves; move++) {
    const next = sketch.next(scene, budget);
    if (next.length === 0) return scene.symbol ? 0 : 1;
    const likely = scene.symbol ? next.slice(0, 2) : next.filter(({ symbol }) => symbol);
    scene = pick(likely.length > 0 ? likely : next, random);
  }
  return 1;
}

/** The child with the best upper confidence bound for the side to move. */
function promising({ scene, visits }: Node, children: readonly Node[]): Node {
  return best(children, (child) => {
    const mean = child.reward / child.visits;
    return child.visits
      ? (scene.symbol ? mean : 1 - mean) + EXPLORATION * Math.sqrt(Math.log(visits) / child.visits)
      : Infinity;
  })[0];
}

/** Monte Carlo tree search: plays out random futures, and takes the set that it came back to most. */
export const mcts: Bot = (turn) => {
  const sketch = Sketch.of(turn);
  if (!sketch) return smallest(turn);
  const budget = new Budget({ steps: STEPS });

  const visit = (node: Node): number => {
    if (node.visits > 0) node.children ??= sketch.next(node.scene, budget).map(leaf);
    const reward = node.children?.length
      ? visit(promising(node, node.children))
      : playOut(sketch, node.scene, 4 * turn.rules.t, turn.random, budget);
    node.visits++;
    node.reward += reward;
    return reward;
  };

  const moves = choices(turn).slice(0, MOST_REPLIES);
  const children = moves.map((move) => leaf(sketch.after(move)));
  const root = { ...leaf({ active: [], symbol: turn.position.pending[0] }), children };
  attempt(() => {
    while (moves.length > 1 && root.visits < PLAYOUTS) visit(root);
  });
  return moves[children.indexOf(best(children, ({ visits }) => visits)[0])];
};
