import { fail, ok, type Result } from '../../../shared/base/result.ts';
import type { Debrief } from '../../../shared/classroom/views.ts';
import { saveText } from '../../lib/browser/transfer.ts';
import { request, UNREACHABLE } from '../../lib/connection/api.ts';
import type { TeacherContext } from './context.ts';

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

export async function downloadResults({ view, token }: TeacherContext): Promise<Result<null>> {
  try {
    const response = await request(
      `api/classes/${view.class}/results.csv`,
      { headers: { authorization: `Bearer ${token}` } },
      false,
    );
    if (!response) return UNREACHABLE;
    if (!response.ok) {
      return fail('bad-answer', `The server did not give the results (status ${response.status}).`);
    }
    // `text()` would drop the byte order mark, by which Excel knows the encoding.
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(await response.arrayBuffer());
    saveText(`class-${view.code}.csv`, text);
    return ok(null);
  } catch {
    return UNREACHABLE;
  }
}
