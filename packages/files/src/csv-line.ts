/** How a cell begins that a spreadsheet would take for a formula. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** A line of CSV, with its ending. Numbers keep all their digits, and text stays text. */
export function csvLine(cells: readonly (string | number | null)[]): string {
  return `${cells.map((cell) => (typeof cell === 'string' ? textCell(cell) : (cell ?? ''))).join(',')}\n`;
}

function textCell(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
