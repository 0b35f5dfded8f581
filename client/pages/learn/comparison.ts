import { unwrap } from '../../../shared/base/result.ts';
import { play } from '../../../shared/game/referee.ts';
import { checkRules } from '../../../shared/game/rules.ts';
import { historyOf, type GameHistory } from '../../lib/game/history.ts';
import type { Comparison } from './chapter.ts';

/** The first beats under one model. The moves that its referee refuses do not happen. */
export function playedAs(
  model: 'online' | 'async',
  { code, t, beats }: Comparison,
  count: number,
): GameHistory {
  const rules = unwrap(checkRules({ code, model, t }));
  let history = historyOf(rules, []);
  for (const move of beats.slice(0, count).flatMap(({ moves }) => moves)) {
    if (play(rules, history.position, move).ok) {
      history = historyOf(rules, [...history.moves, move], history);
    }
  }
  return history;
}
