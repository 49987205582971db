import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A workbook from the XML of its sheets' rows. Style 1 is a date, 2 is hours, 3 has a unit. */
export function workbook(
  sheets: Readonly<Record<string, string>>,
  { strings = '', properties = '' } = {},
): Uint8Array {
  const links = (...all: string[][]) =>
    `<Relationships>${all
      .map(
        ([id, type, to]) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${to}"/>`,
      )
      .join('')}</Relationships>`;
  const names = Object.keys(sheets);
  const tabs = names.map((name, at) => `<sheet name="${name}" sheetId="${at}" r:id="s${at}"/>`);
  const parts = {
    '_rels/.rels': links(['w', 'officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      ['t', 'sharedStrings', 'strings.xml'],
      ['y', 'styles', '/xl/styles.xml'],
      ...names.map((_, at) => [`s${at}`, 'worksheet', `sheet${at}.xml`]),
    ),
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/>' +
      '<numFmt numFmtId="165" formatCode="[Red]0.0\\ &quot;days&quot;"/></numFmts>' +
      '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
      `<cellXfs>${[0, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/sheet${at}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)] as const);
  return zipSync(Object.fromEntries(files));
}

/** The XML of rows. A cell that begins with `<` is XML already. */
export function rowsXml(...rows: readonly (string | number)[][]): string {
  const cellXml = (cell: string | number) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  return rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('');
}

export function upload(content: string | Uint8Array) {
  return { name: 'table', bytes: typeof content === 'string' ? Buffer.from(content) : content };
}
