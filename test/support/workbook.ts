import { strToU8, zipSync } from 'fflate';

/** A number in `padded` has the format 00000000. */
type Cell = string | number | { padded: number };

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES =
  '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000000"/></numFmts>' +
  '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>';

function cellXml(cell: Cell, place: string) {
  if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  return `<c r="${place}" s="1"><v>${cell.padded}</v></c>`;
}

function rowXml(cells: Cell[], index: number) {
  const xml = cells.map((cell, at) => cellXml(cell, `${'ABCDEFGH'[at]}${index + 1}`));
  return `<row r="${index + 1}">${xml.join('')}</row>`;
}

/** An .xlsx file with these sheets. `after` is more XML for the end of each sheet's rows. */
export function workbook(sheets: Record<string, Cell[][]>, after = '') {
  const each = (write: (name: string, id: number) => string) =>
    Object.keys(sheets)
      .map((name, at) => write(name, at + 1))
      .join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, id) => `<Relationship Id="rId${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}<Relationship Id="styles" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}${after}</sheetData></worksheet>`,
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}
