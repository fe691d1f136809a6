// Addresses in A1 notation.
import type { Area } from "./grid";

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** The column of "AB" or "AB12". */
export function columnOf(address: string): number {
  let number = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) number = 26 * number + (address.charCodeAt(at) & 31);
  return number - 1;
}

export const cellAddress = (row: number, column: number, mark = ""): string =>
  `${mark}${columnName(column)}${mark}${row + 1}`;

/** `mark` is "$" for an absolute address. */
export function areaAddress({ row, column, rowCount, columnCount }: Area, mark = ""): string {
  const first = cellAddress(row, column, mark);
  return rowCount * columnCount === 1
    ? first
    : `${first}:${cellAddress(row + rowCount - 1, column + columnCount - 1, mark)}`;
}

/** Whole columns, from A. */
export const firstColumns = (count: number, mark = ""): string => `${mark}A:${mark}${columnName(count - 1)}`;

/** Reads "B2", "$B$2:$D$9", "B:D" and "2:9". */
export function parseArea(address: string): Area | undefined {
  const match = /^(?=.)([A-Z]{0,3})(\d*)(?::([A-Z]{0,3})(\d*))?$/i.exec(address.replaceAll("$", ""));
  if (!match || (match[3] === undefined && !(match[1] && match[2]))) return undefined;
  const [, left, top, right = left, bottom = top] = match;
  const [row, column] = [top ? Number(top) - 1 : 0, left ? columnOf(left) : 0];
  const [lastRow, lastColumn] = [bottom ? Number(bottom) - 1 : LAST_ROW, right ? columnOf(right) : LAST_COLUMN];
  return { row, column, rowCount: lastRow - row + 1, columnCount: lastColumn - column + 1 };
}

export const overlaps = (a: Area, b: Area): boolean =>
  a.row < b.row + b.rowCount &&
  b.row < a.row + a.rowCount &&
  a.column < b.column + b.columnCount &&
  b.column < a.column + a.columnCount;

export const cellArea = (row: number, column: number): Area => ({ row, column, rowCount: 1, columnCount: 1 });

export const onSheet = (sheet: string, address: string): string => `'${sheet.replaceAll("'", "''")}'!${address}`;

/** Undefined for a constant, a calculation, several areas or #REF!. */
export function parseReference(reference: string): { sheet: string; area: Area } | undefined {
  const match = /^(?:'((?:[^']|'')+)'|([^'!(),]+))!([^!]+)$/.exec(reference);
  const area = match && parseArea(match[3]);
  return area ? { sheet: match[2] ?? match[1].replaceAll("''", "'"), area } : undefined;
}
