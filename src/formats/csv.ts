/** Tables for spreadsheets. */
import { dsvFormat } from 'd3-dsv';
import { linesOf } from './lines';

const FORMULA = /^'*[=+\-@\t\r]/;

export const SEPARATORS = ['\t', ',', ';'];
/** A first line that tells Excel the separator. */
export const SEPARATOR_LINE = /^"?sep=.?"?\s*$/i;

/** Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function writeCsv(rows: readonly (readonly (string | number)[])[], separator = ','): string {
  const cell = (value: string | number): string =>
    typeof value === 'string' && FORMULA.test(value) ? `'${value}` : `${value}`;
  return rows.length
    ? `${dsvFormat(separator).formatRows(rows.map((row) => row.map(cell)))}\n`
    : '';
}

export const writeTsv = (rows: Parameters<typeof writeCsv>[0]): string => writeCsv(rows, '\t');

export const isQuoted = (cell: string): boolean =>
  /^"[^]*"$/.test(cell) && !cell.slice(1, -1).replaceAll('""', '').includes('"');

export const unquoted = (cell: string): string =>
  isQuoted(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;

const LINE_READERS = new Map(SEPARATORS.map((separator) => [separator, dsvFormat(separator)]));

/** The cells of one line. Between tabs, where quoting is optional, a stray quote is a character. */
export function cellsIn(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator);
  return separator === '\t'
    ? line.split('\t').map(unquoted)
    : LINE_READERS.get(separator)!.parseRows(line)[0];
}

/** A column's name as it is compared. */
export const nameOf = (cell: string): string => cell.trim().toLowerCase();

/**
 * Reads cells parted by tabs, commas or semicolons: whichever gives a line with most of `columns`,
 * or else parts most lines.
 */
export function readCsv(text: string, columns: readonly string[]): string[][] {
  const lines = linesOf(text).map((line, at) => (!at && SEPARATOR_LINE.test(line) ? '' : line));
  const fitOf = (separator: string): number => {
    const rows = lines.slice(0, 50).map((line) => cellsIn(line, separator));
    const known = rows.map((row) => row.filter((cell) => columns.includes(nameOf(cell))).length);
    return Math.max(...known) + rows.filter((row) => row.length > 1).length / 100;
  };
  const separator = SEPARATORS.reduce((best, other) => (fitOf(other) > fitOf(best) ? other : best));
  // A quote that is not part of a quoted cell would swallow the lines after it.
  const rows =
    separator === '\t' && lines.some((line) => line.split('\t').includes('"'))
      ? lines.map((line) => cellsIn(line, separator))
      : dsvFormat(separator).parseRows(lines.join('\n'));
  return rows.map((row) =>
    row.map((cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell).trim()),
  );
}
