import type { Debrief } from '../../../shared/classroom/views.ts';

const OTHER_MODEL: Partial<Record<string, string>> = { online: 'async', async: 'online' };

/**
 * A round's debrief and, if there is one, the latest earlier debrief of the same code in the other
 * of the online and asynchronous models. The online one comes first. An earlier round with the same
 * t and side is preferred, then one with the same t.
 */
export function comparison(debriefs: readonly Debrief[], run: number): Debrief[] {
  const own = debriefs.find((debrief) => debrief.run === run);
  if (!own) return [];
  const { model, code, t, side } = own.round;
  const candidates = debriefs.filter(
    (other) =>
      other.run < run &&
      other.round.model === OTHER_MODEL[model] &&
      JSON.stringify(other.round.code) === JSON.stringify(code),
  );
  const counterpart =
    candidates.findLast(({ round }) => round.t === t && round.side === side) ??
    candidates.findLast(({ round }) => round.t === t) ??
    candidates.at(-1);
  if (!counterpart) return [own];
  return model === 'online' ? [own, counterpart] : [counterpart, own];
}
