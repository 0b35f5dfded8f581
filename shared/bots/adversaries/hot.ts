import { pick } from '../../random.ts';
import { oneTo } from '../../range.ts';
import { choices, type Bot } from '../bot.ts';

/** The share of requests that go to the hot symbol outright. */
const HEAT = 0.7;

/** Keeps every slot full, mostly with the symbol of the oldest job. Any job may finish. */
export const hot: Bot = (turn) => {
  const { rules, position, random } = turn;
  const any = (): number => pick(oneTo(rules.code.k), random);
  const popular = position.active.at(0)?.symbol ?? any();
  const draw = (): number => (random() < HEAT ? popular : any());
  if (rules.model === 'batch') return { type: 'batch', symbols: oneTo(rules.t).map(draw) };
  const symbol = draw();
  const moves = choices(turn);
  const asking = moves.filter((move) => 'symbol' in move && move.symbol === symbol);
  return pick(asking.length > 0 ? asking : moves, random);
};
