import { BOTS } from '../../../../shared/bots/roster.ts';
import { TEACHER, type Round } from '../../../../shared/classroom/lesson.ts';
import { CATALOGUE } from '../../../../shared/constructions/catalogue.ts';
import { opponent, SIDES } from '../../../../shared/game/move.ts';
import { BY_NAME, FRESH_FORM, OWN_MATRIX, type GameForm } from '../../../lib/forms/game-form.ts';

/** A round's settings, as the fields of the new-game form hold them. */
export function roundAsForm(round: Round): GameForm {
  const { code, model, t, sets = 'all', budget = null, side } = round;
  const form = { ...structuredClone(FRESH_FORM), model, t, budget, side };
  Object.assign(form, typeof sets === 'number' ? { sets: 'small', largest: sets } : { sets });
  if (typeof code !== 'string') {
    const text = code.rows.map((row) => row.join(' ')).join('\n');
    return { ...form, code: OWN_MATRIX, source: { ...form.source, text, field: code.q } };
  }
  return CATALOGUE.some(({ name }) => name === code)
    ? { ...form, code }
    : { ...form, code: BY_NAME, name: code };
}

/** The students' possible opponents. A bot that fills in for a pair must play both sides. */
export function opponentsIn({ format, side }: Pick<Round, 'format' | 'side'>): string[] {
  const sides = format === 'pairs' ? SIDES : [opponent(side)];
  const bots = [...new Set(BOTS.map(({ name }) => name))].filter((name) =>
    sides.every((each) => BOTS.some((bot) => bot.name === name && bot.side === each)),
  );
  return format === 'vote' ? [...bots, TEACHER] : bots;
}
