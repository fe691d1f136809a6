// Finding the Calendar sheet. Many workbooks have a calendar of their own, so a sheet's name alone is not enough.
import type { CellValue, Grid } from "../../grid";
import { isSameName } from "../../names";
import { SETTINGS, type CalendarField } from "../catalogue";
import { textOf } from "../cells";
import { report, type Context } from "../context";
import { isLabel, kindOfName, startRows } from "../find/headers";
import { matcherFor } from "../find/names";
import { meansNoColumn } from "../setting-labels";
import type { Settings } from "../settings";
import { dateOfSerial, parseDate } from "../values/date";

export interface CalendarLayout {
  grid: Grid;
  headerRow: number;
  /** Data may reach down to here. */
  lastRow: number;
  columns: Partial<Record<CalendarField, number>>;
  /** Whether the entries' column has our own header, which no other calendar is likely to have. */
  isSigned: boolean;
}

const matchColumn = matcherFor<CalendarField>("calendar");

const HEADER_ROWS_SEARCHED = 12;

function layoutAt(grid: Grid, headerRow: number): CalendarLayout | undefined {
  const matches = grid.values[headerRow].flatMap((value, column) => {
    const match = isLabel(value) && matchColumn(value);
    return match ? [{ ...match, column }] : [];
  });
  const columns: CalendarLayout["columns"] = {};
  for (const { key, column } of matches.sort((a, b) => a.rank - b.rank)) columns[key] ??= column;
  // A list of leave has its dates under From and To.
  if (columns.date === undefined && columns.from !== undefined) {
    Object.assign(columns, { date: columns.from, lastDate: columns.lastDate ?? columns.to });
    delete columns.from;
    if (columns.to === columns.lastDate) delete columns.to;
  }
  if (columns.date === undefined || (columns.title ?? columns.reps) === undefined) return undefined;
  const totals = grid.tables?.find(({ area, hasTotals }) => hasTotals && area.row === headerRow)?.area;
  const lastRow = totals ? totals.row + totals.rowCount - 2 : grid.values.length - 1;
  return {
    grid,
    headerRow,
    lastRow,
    columns,
    isSigned: matches.some(({ key, rank }) => key === "title" && rank === 0),
  };
}

function layoutOf(grid: Grid): CalendarLayout | undefined {
  const layouts = startRows(grid)
    .slice(0, HEADER_ROWS_SEARCHED)
    .flatMap((row) => layoutAt(grid, row) ?? []);
  return layouts.find(({ isSigned }) => isSigned) ?? layouts[0];
}

function hasDates({ grid, headerRow, columns }: CalendarLayout): boolean {
  const isDate = (value: CellValue | undefined): boolean =>
    typeof value === "number" ? dateOfSerial(value, false) !== undefined : !!parseDate(textOf(value), { order: "dmy" });
  return grid.values.slice(headerRow + 1).some((cells) => isDate(cells?.[columns.date!]));
}

/** Those that count by their headers. */
export const signedCalendars = (grids: Grid[]): CalendarLayout[] =>
  grids.flatMap((grid) => layoutOf(grid) ?? []).filter(({ isSigned }) => isSigned);

/** The one of the other sheets that the settings name. Without the setting, a likely one is offered. */
export function chosenCalendar(grids: Grid[], all: Grid[], settings: Settings, context: Context): CalendarLayout[] {
  const cell = settings.cell("calendarSheet");
  const name = textOf(cell?.value);
  if (!cell) {
    const likely = grids.find(
      (grid) => kindOfName(grid.name) === "calendar" && layoutOf(grid)?.columns.reps !== undefined,
    );
    if (!likely) return [];
    const notice = context.say.calendarNotUsed(likely.name, SETTINGS.calendarSheet.header[context.language]);
    report(context, "warning", notice, { sheet: likely.name, row: layoutOf(likely)!.headerRow, column: 0 }).fix = {
      label: context.sentences.useSheet(likely.name),
      choice: { kind: "setting", key: "calendarSheet", value: likely.name },
    };
    return [];
  }
  settings.use("calendarSheet", name);
  if (meansNoColumn(name)) return [];
  // A formula's tables have no names, but a list of reps has no dates under From.
  if (context.isBare) return grids.flatMap((grid) => layoutOf(grid) ?? []).filter(hasDates);
  const layout = all.filter((grid) => isSameName(grid.name.trim(), name)).flatMap((grid) => layoutOf(grid) ?? []);
  if (layout.length === 0) {
    report(context, "error", context.say.noCalendarOn(name), cell.ref).fix = {
      label: context.sentences.forgetChoice,
      choice: { kind: "setting", key: "calendarSheet", value: undefined },
    };
  }
  return layout.filter(({ isSigned }) => !isSigned);
}
