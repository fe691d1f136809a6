import { COMMON } from "../../i18n/lexicon";
import { cellAddress } from "../address";
import type { CellError, CellRef, CellValue, Grid } from "../grid";

/** A value with what is known about it. One that was passed as an option has no place in the workbook. */
export interface Cell {
  value: CellValue;
  format?: string | null;
  ref?: CellRef;
}

export const valueAt = (grid: Grid, row: number, column: number): CellValue => grid.values[row]?.[column] ?? null;

export function cellAt(grid: Grid, row: number, column: number): Cell & { ref: CellRef } {
  const ref = { sheet: grid.name, row, column };
  return { value: valueAt(grid, row, column), format: grid.formats?.[row]?.[column], ref };
}

export const describeCell = (ref: CellRef): string => `${ref.sheet}!${cellAddress(ref.row, ref.column)}`;

const isErrorValue = (value: CellValue): value is CellError => typeof value === "object" && value !== null;

/** Trimmed, and without the invisible characters that pasting leaves behind. */
export function textOf(value: CellValue | undefined): string {
  if (value === null || value === undefined) return "";
  if (isErrorValue(value)) return value.error;
  if (typeof value !== "string") return String(value);
  if (!/[^ -~]/.test(value)) return value.trim();
  return value
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
    .trim()
    .normalize();
}

export const isBlank = (value: CellValue | undefined): boolean => typeof value !== "number" && textOf(value) === "";

/** A CSV file holds Excel's errors as text. */
const ERROR_TEXT = new RegExp(`^(?:${COMMON.pattern("placeholders", "error")}|#{4,})$`, "i");

export const isError = (value: CellValue): boolean =>
  isErrorValue(value) || (typeof value === "string" && ERROR_TEXT.test(value.trim()));

/** The text with the leading zeros that a format such as 00000 shows. */
export function shownText({ value, format }: Cell): string {
  const isPadded = typeof value === "number" && Number.isInteger(value) && value >= 0 && /^0+$/.test(format ?? "");
  return isPadded ? String(value).padStart(format!.length, "0") : textOf(value);
}

/** What a number format makes of a number. A date with a time is a date. */
export function formatKind(format: string | null | undefined): "date" | "time" | "number" {
  if (!format || format === "General") return "number";
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard|AM\/PM/gi, "");
  if (/[0#?]/.test(codes.replace(/s\.0+/i, "s"))) return "number";
  if (/[dy]/i.test(codes)) return "date";
  return /[hs]|\[m/i.test(codes) ? "time" : "number";
}
