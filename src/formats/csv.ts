/** Tables for spreadsheets. */
import { dsvFormat } from 'd3-dsv';
import { linesOf } from './lines';

const FORMULA = /^'*[=+\-@\t\r]/;

/** Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function writeCsv(rows: readonly (readonly (string | number)[])[], separator = ','): string {
  const cell = (value: string | number): string =>
    typeof value === 'string' && FORMULA.test(value) ? `'${value}` : `${value}`;
  return rows.length
    ? `${dsvFormat(separator).formatRows(rows.map((row) => row.map(cell)))}\n`
    : '';
}

export const writeTsv = (rows: Parameters<typeof writeCsv>[0]): string => writeCsv(rows, '\t');

/** Reads cells parted by tabs, commas or semicolons: whichever gives a line with most of `columns`. */
export function readCsv(text: string, columns: readonly string[]): string[][] {
  const plain = linesOf(text).join('\n');
  const known = (rows: string[][]): number =>
    Math.max(
      0,
      ...rows
        .slice(0, 20)
        .map((row) => row.filter((cell) => columns.includes(cell.trim().toLowerCase())).length),
    );
  return ['\t', ',', ';']
    .map((separator) => dsvFormat(separator).parseRows(plain))
    .reduce((best, rows) => (known(rows) > known(best) ? rows : best))
    .map((row) =>
      row.map((cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell).trim()),
    );
}
