import { fail, ok, type Result } from '../../../../shared/base/result.ts';
import { matrixOf, type LinearCode, type Matrix } from '../../../../shared/codes/code.ts';
import { familyCode } from '../../../../shared/constructions/aad.ts';
import { resolveCode, type CodeSpec } from '../../../../shared/constructions/catalogue.ts';
import { graphCode } from '../../../../shared/constructions/graph.ts';
import { pointFamily } from '../../../../shared/constructions/points.ts';
import { readFamily, readPoints, type Read } from '../../../../shared/formats/read-geometry.ts';
import { readBiadjacency, readEdges } from '../../../../shared/formats/read-graph.ts';
import { writeCode, type MatrixFormat } from '../../../../shared/formats/write.ts';
import type { ConstructionKind } from '../../../pages/lab/constructions.ts';
import { isEditable } from '../../../pages/lab/edits.ts';
import { COLUMNS_SHOWN, type MatrixCorner } from '../../board/view.ts';
import { MOST_BYTES_SENT } from '../../forms/source.ts';

/** Whether the code can be held as text by an address, a text box and a request. */
function spellable({ k, n }: LinearCode, command: string): Result<null> {
  if (2 * k * n <= MOST_BYTES_SENT) return ok(null);
  return fail('too-large', `A ${k} × ${n} matrix is too large for this page. Use ${command}.`);
}

/** What the editor shows of a code: all of it if it can be edited, and else a corner. */
export function outline(spec: CodeSpec): Result<{ matrix: Matrix | null; corner: MatrixCorner }> {
  const code = resolveCode(spec);
  if (!code.ok) return code;
  const { k, n, field, columns } = code.value;
  return ok({
    matrix: isEditable(k, n) ? matrixOf(code.value) : null,
    corner: { k, n, field: { q: field.q }, columns: columns.slice(0, COLUMNS_SHOWN) },
  });
}

export function written({
  code: spec,
  format,
}: {
  code: CodeSpec;
  format: MatrixFormat;
}): Result<string> {
  const code = resolveCode(spec);
  if (!code.ok) return code;
  const fits = spellable(code.value, `batchgame show --format ${format}`);
  return fits.ok ? ok(writeCode(code.value, format)) : fits;
}

function built<T>(
  read: Result<Read<T>>,
  build: (input: T) => Result<LinearCode>,
): Result<Read<Matrix>> {
  if (!read.ok) return read;
  const code = build(read.value.input);
  if (!code.ok) return code;
  const fits = spellable(code.value, 'batchgame build');
  return fits.ok ? ok({ input: matrixOf(code.value), warnings: read.value.warnings }) : fits;
}

export function construct({
  kind,
  text,
}: {
  kind: ConstructionKind;
  text: string;
}): Result<Read<Matrix>> {
  if (kind === 'aad') return built(readFamily(text), familyCode);
  if (kind === 'points') return built(readPoints(text), (set) => familyCode(pointFamily(set)));
  return built(kind === 'edges' ? readEdges(text) : readBiadjacency(text), graphCode);
}
