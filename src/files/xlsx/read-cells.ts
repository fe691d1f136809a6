// Reads a sheet's cells as a stream.
import type { CellValue, Grid } from "../../sheets/grid";
import { damaged, FileError } from "../file-error";
import { cellAddress, columnOf, LAST_COLUMN, LAST_ROW } from "../../sheets/address";
import { DAY_MS } from "../../sheets/dates";
import { FILE_LIMITS } from "../limits";
import type { Sheet } from "./book";
import { shiftFormula, shownFormula } from "./formula-text";
import type { Package } from "./package";
import { decodeString, isTrue, localName, parserFor } from "./xml";

/** What all sheets of a workbook share. */
export interface CellContext {
  strings: string[];
  formats: (string | null)[];
  date1904: boolean;
  /** How many more cells may be held. */
  room: number;
  shared: (text: string) => string;
}

type Cells = Required<Pick<Grid, "values" | "formats" | "formulas" | "hiddenRows">>;

/** The cell that is being read. `formula` has the attributes of its <f>; `texts` has the content of <v>, <t> and <f>. */
interface OpenCell {
  type?: string;
  style: number;
  formula?: Record<string, string>;
  texts: { v: string; t: string; f: string };
}

/** Strict files hold dates and times in ISO 8601. */
function serialOf(iso: string, date1904: boolean): number {
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const [, date, time = "00:00"] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:[\d:.]+)?/.exec(iso) ?? [];
  const [hours, minutes, seconds = 0] = time.split(":").map(Number);
  // A time alone is stored on the day before 1900.
  const days = date === undefined || date === "1899-12-31" ? 0 : (Date.parse(date) - epoch) / DAY_MS;
  return /^T?\d/.test(iso) ? days + (hours + minutes / 60 + seconds / 3600) / 24 : NaN;
}

/** Undefined for a text that the workbook does not have. */
function valueOf({ type, texts: { v, t } }: OpenCell, context: CellContext): CellValue | undefined {
  if (type === "inlineStr" || type === "str") return context.shared(decodeString(t || v)) || null;
  if (v.trim() === "") return null;
  if (type === "s") return context.strings[Number(v)] === "" ? null : context.strings[Number(v)];
  if (type === "b") return isTrue(v.trim());
  if (type === "e") return { error: v };
  const number = type === "d" ? serialOf(v, context.date1904) : Number(v);
  return Number.isFinite(number) ? number : v;
}

class CellCollector {
  readonly cells: Cells = { values: [], formats: [], formulas: [], hiddenRows: [] };
  private readonly sharedFormulas = new Map<string, Cells["formulas"][number]>();
  private row = -1;
  private column = -1;
  private cell?: OpenCell;
  private field?: keyof OpenCell["texts"];
  private isPhonetic = false;

  constructor(
    private readonly sheet: string,
    private readonly context: CellContext,
  ) {}

  open(name: string, attributes: Record<string, string>): void {
    if (name === "row") {
      // Rows and cells may leave out their address, and then follow the one before.
      this.row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
      this.column = -1;
      if (isTrue(attributes.hidden) || attributes.ht === "0") this.cells.hiddenRows.push(this.row);
    } else if (name === "c") {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = { type: attributes.t, style: Number(attributes.s ?? 0), texts: { v: "", t: "", f: "" } };
    } else if (name === "rPh") this.isPhonetic = true;
    else if (this.cell && !this.isPhonetic && (name === "v" || name === "t" || name === "f")) {
      this.field = name;
      if (name === "f") this.cell.formula = attributes;
    }
  }

  text(text: string): void {
    if (this.cell && this.field) this.cell.texts[this.field] += text;
  }

  close(name: string): void {
    this.field = undefined;
    if (name === "rPh") this.isPhonetic = false;
    if (name !== "c" || !this.cell) return;
    const { row, column, cell } = this;
    this.cell = undefined;
    if (!(Number.isInteger(row) && row >= 0 && row <= LAST_ROW && column >= 0 && column <= LAST_COLUMN))
      throw damaged(this.sheet);
    const value = valueOf(cell, this.context);
    if (value === undefined) throw damaged(`${this.sheet}!${cellAddress(row, column)}`);
    if (cell.formula) this.addFormula(cell.texts.f, cell.formula.t === "shared" ? cell.formula.si : undefined);
    if (value !== null) this.addValue(value, this.context.formats[cell.style] ?? null);
  }

  private addFormula(text: string, sharedId: string | undefined): void {
    const { row, column } = this;
    const first = text === "" && sharedId !== undefined ? this.sharedFormulas.get(sharedId) : undefined;
    const formula = first
      ? shiftFormula(first.formula, row - first.row, column - first.column)
      : shownFormula(decodeString(text));
    this.cells.formulas.push({ row, column, formula });
    if (sharedId !== undefined && !first) this.sharedFormulas.set(sharedId, { row, column, formula });
  }

  private addValue(value: CellValue, format: string | null): void {
    const { row, column, cells } = this;
    const growth =
      Math.max(0, row + 1 - cells.values.length) + Math.max(0, column + 1 - (cells.values[row]?.length ?? 0));
    if ((this.context.room -= growth) < 0)
      throw new FileError((text) => text.tooManyCells(this.sheet, FILE_LIMITS.cells / 1e6));
    place(cells.values, row, column, value);
    place(cells.formats, row, column, format);
  }
}

function place<Value>(rows: (Value | null)[][], row: number, column: number, value: Value): void {
  while (rows.length <= row) rows.push([]);
  while (rows[row].length < column) rows[row].push(null);
  rows[row][column] = value;
}

/**
 * Drops stretches of rows that are only formatted, which in some sheets reach down to the last row. The stretch and
 * the row after it must state their numbers, so that nothing moves.
 */
async function* withoutEmptyRows(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = "";
  for await (const piece of pieces) {
    const cut = piece.lastIndexOf('<row r="');
    if (cut < 0) {
      yield rest + piece;
      rest = "";
      continue;
    }
    const stretch = rest + piece.slice(0, cut);
    rest = piece.slice(cut);
    if (!stretch.startsWith('<row r="') || /<(?!\/?(?:row|c)[\s/>])/.test(stretch)) yield stretch;
  }
  yield rest;
}

export async function readCells(parts: Package, sheet: Sheet, context: CellContext): Promise<Cells> {
  const collector = new CellCollector(sheet.name, context);
  const parser = parserFor(sheet.part);
  parser.on("opentag", (tag) => collector.open(localName(tag.name), tag.attributes));
  parser.on("closetag", (tag) => collector.close(localName(tag.name)));
  for (const event of ["text", "cdata"] as const) parser.on(event, (text) => collector.text(text));
  for await (const piece of withoutEmptyRows(parts.pieces(sheet.part))) parser.write(piece);
  parser.close();
  const { cells } = collector;
  return { ...cells, hiddenRows: cells.hiddenRows.filter((row) => row < cells.values.length) };
}
