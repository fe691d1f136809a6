// A CSV file as a sheet, so that it is read and handed back like any workbook.
import { cellAddress, LAST_COLUMN, LAST_ROW } from "../sheets/address";
import { parseCsv } from "./csv";
import { FileError } from "./file-error";
import { FILE_LIMITS } from "./limits";
import type { PlainSheet } from "./xlsx/plain-sheet";
import { LONGEST_TEXT } from "./xlsx/write-cell";

const NAME_LENGTH = 31;
const WIDTHS = { least: 9, most: 40, sampleRows: 200 };

/** Numbers that lose nothing as numbers: no leading zero, and no more digits than Excel keeps. */
const WHOLE = /^(0|-?[1-9]\d{0,14})$/;
const DECIMAL = /^-?(0|[1-9]\d{0,2})([.,])(\d+)$/;

/**
 * Whether a column's figures can mean only one thing. "1.234" may be a thousand and "8.30" a time, which is for the
 * reader to settle; five decimals, as in coordinates, leave no doubt.
 */
function isPlainlyNumeric(rows: string[][], column: number): boolean {
  const decimals = new Set<string>();
  let [mark, isFine] = ["", false];
  for (const { [column]: field } of rows) {
    if (!field || WHOLE.test(field) || decimals.has(field) || !/\d/.test(field)) continue;
    const match = DECIMAL.exec(field);
    if (!match || match[2] !== (mark ||= match[2])) return false;
    isFine ||= match[3].length > 4;
    decimals.add(field);
  }
  // Ids such as 1.0001 and 1.00010 must stay apart.
  return decimals.size === 0 || (isFine && new Set([...decimals].map(numberOf)).size === decimals.size);
}

const numberOf = (field: string): number => Number(field.replace(",", ".")) + 0;

function freeName(fileName: string, taken: string[]): string {
  const stem = fileName.replace(/^.*[/\\]/, "").replace(/\.\w+$/, "");
  const wished = stem.replace(/[/\\?*:[\]'\p{Cc}]/gu, " ").trim() || "CSV";
  // Excel keeps "History" for itself.
  const unavailable = new Set(["history", ...taken.map((name) => name.toLowerCase())]);
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : "";
    const name = wished.slice(0, NAME_LENGTH - suffix.length).replace(/\p{Cs}/gu, "") + suffix;
    if (!unavailable.has(name.toLowerCase())) return name;
  }
}

const filledLength = (row: string[]): number => row.findLastIndex(Boolean) + 1;

function widthOf(rows: string[][], column: number): number {
  let longest = 0;
  for (let row = 0, seen = 0; row < rows.length && seen < WIDTHS.sampleRows; row++) {
    if (!rows[row][column]) continue;
    longest = Math.max(longest, rows[row][column].length);
    seen++;
  }
  return Math.min(Math.max(longest + 2, WIDTHS.least), WIDTHS.most);
}

/** `others` are the names of the workbook's other sheets, and the number of cells that they are known to have. */
export function csvSheet(fileName: string, bytes: Uint8Array, others: { names: string[]; cells: number }): PlainSheet {
  const name = freeName(fileName, others.names);
  let [cells, width] = [0, 0];
  const rows = parseCsv(bytes, (row, index) => {
    if (index > LAST_ROW || row.length > LAST_COLUMN + 1) throw new FileError((text) => text.beyondSheet);
    const length = filledLength(row);
    width = Math.max(width, length);
    if (others.cells + (cells += length + 1) > FILE_LIMITS.cells)
      throw new FileError((text) => text.tooManyCsvCells(index + 1, FILE_LIMITS.cells / 1e6));
  });
  rows.length = rows.findLastIndex(filledLength) + 1;
  const isNumeric = Array.from({ length: width }, (_, column) => isPlainlyNumeric(rows, column));
  const columnWidths = isNumeric.map((_, column) => widthOf(rows, column));
  // In place, since a large file leaves no room for a copy.
  const values: PlainSheet["values"] = rows;
  rows.forEach((fields, row) => {
    fields.length = filledLength(fields);
    fields.forEach((field, column) => {
      if (field.length > LONGEST_TEXT) throw new FileError((text) => text.textTooLong(cellAddress(row, column)));
      if (!field) values[row][column] = null;
      else if (isNumeric[column] && /\d/.test(field)) values[row][column] = numberOf(field);
    });
  });
  return { name, values, columnWidths, cells };
}
