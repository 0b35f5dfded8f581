import { MOST_DRIVES } from '../../../../client/lib/board/view.ts';
import { activeJobs, historyOf } from '../../../../client/lib/game/history.ts';
import { fillsFor } from '../../../../client/lib/game/menu-draft.ts';
import type { Exercise } from '../../../../client/pages/learn/chapter.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { MOVE_LIMITS } from '../../../../shared/bots/roster.ts';
import type { Move } from '../../../../shared/game/move.ts';
import { turnOf } from '../../../../shared/game/position.ts';
import { checkRules } from '../../../../shared/game/rules.ts';
import { botReplyTask } from '../../../../shared/tasks/games.ts';
import { offersTask } from '../../../../shared/tasks/sets.ts';
import { taskContext } from '../../../support/tasks.ts';

/** A chapter's game as a reader plays it who takes the first fill, the first offer, or the best move. */
export async function walkthrough({ settings, start = [], side, bot }: Exercise) {
  const rules = unwrap(checkRules(settings));
  const own: Move[] = [];
  let history = historyOf(rules, start);
  while (!history.position.ending && !history.flaw) {
    const { position, moves } = history;
    const mine = turnOf(rules, position) === side;
    let move: Move;
    if (mine && rules.model === 'strong') move = { type: 'menu', sets: fillsFor(rules)[0].menu };
    else if (mine && rules.code.n > MOST_DRIVES) {
      const busy = activeJobs(history).flatMap(({ columns }) => columns);
      const asked = { code: settings.code, sets: rules.sets, symbol: position.pending[0], busy };
      move = { type: 'serve', columns: unwrap(offersTask(asked, taskContext)).sets[0] };
    } else {
      const asked = { settings, bot: mine ? 'perfect' : bot, position, seq: moves.length };
      move = unwrap(botReplyTask(asked, { ...taskContext, limits: MOVE_LIMITS }));
    }
    if (mine) own.push(move);
    history = historyOf(rules, [...moves, move], history);
  }
  return { history, own };
}
