import { oneTo } from '../range.ts';
import { pick } from '../random.ts';
import { choices, type Bot } from './bot.ts';
import { draft } from './players/draft.ts';

/** Makes any legal move, on either side. */
export const random: Bot = (turn) => {
  const { code, model, t } = turn.rules;
  // The list of batches is cut off in order, so a pick from it would favour the first symbols.
  if (model === 'batch' && turn.position.pending.length === 0) {
    return { type: 'batch', symbols: oneTo(t).map(() => pick(oneTo(code.k), turn.random)) };
  }
  if (model === 'strong' && !turn.position.menu)
    return draft(turn, (sets) => pick(sets, turn.random));
  return pick(choices(turn), turn.random);
};
