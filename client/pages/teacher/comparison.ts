import type { Debrief } from '../../../shared/classroom/views.ts';

const TWINS: Partial<Record<string, string>> = { online: 'async', async: 'online' };

/**
 * A round's debrief and, online first, the latest one before it of the same code in the other model.
 * One in which the class had the same t and side is the fairer match.
 */
export function comparison(debriefs: readonly Debrief[], run: number): Debrief[] {
  const own = debriefs.find((debrief) => debrief.run === run);
  if (!own) return [];
  const { model, code, t, side } = own.round;
  const twins = debriefs.filter(
    (other) =>
      other.run < run &&
      other.round.model === TWINS[model] &&
      JSON.stringify(other.round.code) === JSON.stringify(code),
  );
  const twin =
    twins.findLast(({ round }) => round.t === t && round.side === side) ??
    twins.findLast(({ round }) => round.t === t) ??
    twins.at(-1);
  if (!twin) return [own];
  return model === 'online' ? [own, twin] : [twin, own];
}
