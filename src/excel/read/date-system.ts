// Whether a workbook counts its dates from 1904. No released API names the date system.
import { cellArea } from "../../sheets/address";
import { DAY_MS } from "../../sheets/dates";
import type { CellRef, Grid } from "../../sheets/grid";
import { formatKind } from "../../sheets/read/cells";
import { serialOfDate } from "../../sheets/read/values/date";
import type { WorkbookChanges } from "../../sheets/sheet-spec";
import { rangeAt } from "../ranges";

const FIRST_OF_2000_SINCE_1904 = 35_064;
/** Before March 1900, Excel's calendar has a day that never was. */
const FIRST_TRUE_SERIAL = 61;
const SAMPLES_PER_FORMAT = 3;
const MOST_SAMPLES = 60;

/** A few cells of each date format, since a format such as "dddd" tells nothing. */
function dateCells(grids: Grid[]): CellRef[] {
  const wanted = new Map<string, number>();
  const cells = [];
  for (const { name, values, formats = [] } of grids) {
    for (const [row, rowFormats] of formats.entries()) {
      for (const [column, format] of rowFormats.entries()) {
        const value = values[row][column];
        if (!format || typeof value !== "number" || value < FIRST_TRUE_SERIAL) continue;
        const left = wanted.get(format) ?? (formatKind(format) === "date" ? SAMPLES_PER_FORMAT : 0);
        wanted.set(format, Math.max(0, left - 1));
        if (left > 0) cells.push({ sheet: name, row, column });
      }
    }
  }
  return cells.slice(0, MOST_SAMPLES);
}

/** Whether each figure of the text, in whatever order the region has them, is a part of that date. */
function canShow(text: string, serial: number, date1904: boolean): boolean {
  const date = new Date((Math.floor(serial) - serialOfDate(0, date1904)) * DAY_MS);
  const parts = [date.getUTCFullYear(), date.getUTCFullYear() % 100, date.getUTCMonth() + 1, date.getUTCDate()];
  const figures = text.replace(/\d+(:\d+)+/, "").match(/\d+/g) ?? [];
  return figures.every((figure) => parts.includes(Number(figure)));
}

/** Judged by how Excel shows the workbook's dates. Undefined if it shows none that tells. */
export async function shownDateSystem(context: Excel.RequestContext, grids: Grid[]): Promise<boolean | undefined> {
  const ranges = dateCells(grids).map(({ sheet, row, column }) =>
    rangeAt(context.workbook.worksheets.getItem(sheet), cellArea(row, column)).load("values,text"),
  );
  await context.sync();
  for (const { text, values } of ranges) {
    const [since1900, since1904] = [false, true].map((date1904) => canShow(text[0][0], values[0][0], date1904));
    if (since1900 !== since1904) return since1904;
  }
  return undefined;
}

/** Always tells, but Excel counts it as a write and clears the user's undo stack. */
export async function askDateSystem(context: Excel.RequestContext): Promise<boolean> {
  const firstOf2000 = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return firstOf2000.value === FIRST_OF_2000_SINCE_1904;
}

export function writesDates({ edits = [], sheets }: WorkbookChanges): boolean {
  return [edits, ...sheets.flatMap(({ rows }) => rows)].some((cells) =>
    cells?.some((cell) => typeof cell?.value === "number" && formatKind(cell.style?.numberFormat) === "date"),
  );
}
