import { MOST_DRIVES } from '../../../../client/lib/board/view.ts';
import { historyOf, type GameHistory } from '../../../../client/lib/game/history.ts';
import { scriptedMove, type Exercise } from '../../../../client/pages/learn/chapter.ts';
import { unwrap } from '../../../../shared/base/result.ts';
import { MOVE_LIMITS } from '../../../../shared/bots/roster.ts';
import { legalMoves } from '../../../../shared/game/legal.ts';
import { sideOf, type Move } from '../../../../shared/game/move.ts';
import { busyColumns, turnOf } from '../../../../shared/game/position.ts';
import { checkRules, settingsOf } from '../../../../shared/game/rules.ts';
import { botReplyTask } from '../../../../shared/tasks/games.ts';
import { offersTask } from '../../../../shared/tasks/sets.ts';
import { taskContext } from '../../../support/tasks.ts';

/** The moves that a reader might make in a position. */
export type Reader = (history: GameHistory) => readonly Move[];

export const anyMove: Reader = ({ rules, position }) => legalMoves(rules, position).moves;

export function asBot(bot: string, seed = 0): Reader {
  return ({ rules, position, moves }) => {
    const asked = { settings: settingsOf(rules), bot, seed, position, seq: moves.length };
    return [unwrap(botReplyTask(asked, { ...taskContext, limits: MOVE_LIMITS }))];
  };
}

export const anyStarredSet: Reader = ({ rules, position }) => {
  const [symbol] = position.pending;
  const asked = { ...settingsOf(rules), symbol, busy: [...busyColumns(position)] };
  const { sets, marked } = unwrap(offersTask(asked, taskContext));
  return sets.slice(0, marked).map((columns) => ({ type: 'serve', columns }));
};

/** Every game that a reader can have in a chapter, on the try with this seed. */
export function gamesOf(exercise: Exercise, reader: Reader, seed = 0): GameHistory[] {
  function from(history: GameHistory): GameHistory[] {
    const { rules, position, flaw } = history;
    if (flaw) throw new Error(flaw);
    if (position.ending) return [history];
    const scripted = scriptedMove(exercise, history);
    const mover =
      turnOf(rules, position) === exercise.side ? reader : asBot(String(exercise.opponent), seed);
    return (scripted ? [scripted] : mover(history)).flatMap((move) =>
      from(historyOf(rules, [...history.moves, move], history)),
    );
  }
  return from(historyOf(unwrap(checkRules(exercise.settings)), exercise.start ?? []));
}

/** A chapter's game under good play, and the reader's moves in it. */
export function walkthrough(exercise: Exercise) {
  const [history] = gamesOf(exercise, (at) =>
    (at.rules.code.n > MOST_DRIVES ? anyStarredSet : asBot('perfect'))(at).slice(0, 1),
  );
  const later = history.moves.slice(exercise.start?.length);
  return { history, own: later.filter((move) => sideOf(move) === exercise.side) };
}
