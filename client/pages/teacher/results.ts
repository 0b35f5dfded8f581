import { fail, ok, type Result } from '../../../shared/base/result.ts';
import { saveText } from '../../lib/browser/transfer.ts';
import { urlOf } from '../../lib/browser/urls.ts';
import type { TeacherContext } from './context.ts';

export async function downloadResults({ view, token }: TeacherContext): Promise<Result<null>> {
  try {
    const response = await fetch(urlOf(`api/classes/${view.class}/results.csv`), {
      headers: { authorization: `Bearer ${token}` },
    });
    if (!response.ok) {
      return fail('bad-answer', `The server did not give the results (status ${response.status}).`);
    }
    // `text()` would drop the byte order mark, by which Excel knows the encoding.
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(await response.arrayBuffer());
    saveText(`class-${view.code}.csv`, text);
    return ok(null);
  } catch {
    return fail('offline', 'The server cannot be reached. Try again in a moment.');
  }
}
