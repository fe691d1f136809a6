// New rows for the Calendar sheet. They go into empty rows only, or onto a new sheet.
import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { Place } from "../../model/problem";
import type { CellRef, WorkbookData } from "../grid";
import { isSameName } from "../names";
import { signedCalendars, type CalendarLayout } from "../read/calendar-sheet/find";
import { CALENDAR_COLUMNS, type CalendarField } from "../read/catalogue";
import { isBlank, textOf } from "../read/cells";
import { placeFinder } from "../read/place-finder";
import { serialOfDate } from "../read/values/date";
import { inputGrids, RESULT_MARK } from "../recognise";
import type { CellEdit, WorkbookChanges } from "../sheet-spec";
import { calendarLook, calendarSheet, type CalendarValues } from "../starter/optional-sheets";
import type { DatedEntry } from "./written-entries";

const LONGEST_TITLE = 200;

/** As it will be read back. A title that began like a result sheet's line would hide the whole sheet from the reader. */
export const tidyTitle = (title: string): string =>
  textOf([...title.replace(/[\s\p{Cc}]+/gu, " ")].slice(0, LONGEST_TITLE).join("")).replace(RESULT_MARK, (mark) =>
    mark.replace("·", "-"),
  );

function valuesOf(
  entry: DatedEntry,
  reps: Pick<Place, "id" | "name">[],
  date1904: boolean,
  language: Language,
): CalendarValues {
  const find = placeFinder({ reps, customers: [] });
  const label = (id: string): string => {
    const name = reps.find((rep) => rep.id === id)?.name;
    return name && !name.includes(";") && find(name).every((found) => found.id === id) ? name : id;
  };
  const { date, lastDate, from, to, source } = entry;
  return {
    title: tidyTitle(entry.title),
    reps: entry.reps?.map(label).join("; ") ?? TEXTS[language].reading.allReps,
    date: serialOfDate(date, date1904),
    ...(lastDate !== undefined && { lastDate: serialOfDate(lastDate, date1904) }),
    ...(from && { from: from / 24 }),
    ...(to && { to: to / 24 }),
    ...(source && { source }),
  };
}

/** None if the sheet has no room for the rows, or for a column that they need. */
function editsOn(
  layout: CalendarLayout,
  rows: CalendarValues[],
  freed: CellRef[],
  language: Language,
): CellEdit[] | undefined {
  const { grid, headerRow, lastRow } = layout;
  const [sheet, columns, headers] = [grid.name, { ...layout.columns }, grid.values[headerRow]];
  const edits: CellEdit[] = [];
  const isUsed = (row: number, column?: number): boolean =>
    (column === undefined ? (grid.values[row] ?? []) : [grid.values[row]?.[column]]).some((value) => !isBlank(value)) ||
    !!grid.formulas?.some((cell) => cell.row === row && cell.column === (column ?? cell.column));
  const below = Array.from({ length: grid.values.length - headerRow }, (_, index) => headerRow + index);

  let next = headers.findLastIndex((value) => !isBlank(value)) + 1;
  for (const field of new Set(rows.flatMap((values) => Object.keys(values) as CalendarField[]))) {
    if (columns[field] !== undefined) continue;
    const header = CALENDAR_COLUMNS[field].header[language];
    const isTaken = headers.some((value) => isSameName(textOf(value), header));
    // Without a column of reps, all rows are everyone's; with one, they would be nobody's.
    if (field === "reps" || isTaken || below.some((row) => isUsed(row, next))) return undefined;
    edits.push({ sheet, row: headerRow, column: next, value: header, style: { bold: true } });
    columns[field] = next++;
  }

  const hasTotals = lastRow < grid.values.length - 1;
  const end = below.findLast((row) => row <= lastRow && isUsed(row))! + 1;
  const reused = freed.filter((cell) => cell.sheet === sheet).map(({ row }) => row);
  const targets = rows.map((_, index) => reused[index] ?? end + index - reused.length);
  if (hasTotals && targets.some((row) => row > lastRow)) return undefined;
  rows.forEach((values, index) => {
    for (const [field, value] of Object.entries(values) as [CalendarField, string | number][]) {
      const style = {
        numberFormat: calendarLook(field, language).numberFormat,
        align: typeof value === "string" ? "left" : "center",
      } as const;
      edits.push({ sheet, row: targets[index], column: columns[field]!, value, style });
    }
  });
  return edits;
}

/** Whether the row holds nothing beside the calendar's own columns, such as a note, and no formula. */
export function isPlainRow(data: WorkbookData, { sheet, row }: CellRef): boolean {
  const { grid, columns } = signedCalendars(data.grids.filter(({ name }) => name === sheet))[0];
  const ours = Object.values(columns);
  const hasFormula = grid.formulas?.some((cell) => cell.row === row);
  return !hasFormula && grid.values[row].every((value, column) => isBlank(value) || ours.includes(column));
}

interface Options {
  reps: Pick<Place, "id" | "name">[];
  language: Language;
  /** Rows to empty, which new entries may take. */
  freed?: CellRef[];
}

/** `sheet` is the one that gets the entries. Without any, a workbook that has no calendar gets an empty one. */
export function addEntries(
  data: WorkbookData,
  entries: DatedEntry[],
  { reps, language, freed = [] }: Options,
): { changes: WorkbookChanges; sheet: string } {
  const layouts = signedCalendars(inputGrids(data));
  const rows = entries.map((entry) => valuesOf(entry, reps, data.date1904, language));
  const emptied = freed.flatMap(({ sheet, row }): CellEdit[] => {
    const { grid, columns } = layouts.find((layout) => layout.grid.name === sheet)!;
    const filled = Object.values(columns).filter((column) => !isBlank(grid.values[row][column]));
    return filled.map((column) => ({ sheet, row, column, value: null }));
  });
  for (const layout of layouts) {
    const added = editsOn(layout, rows, freed, language);
    if (!added) continue;
    const edits = new Map([...emptied, ...added].map((edit) => [`${edit.row} ${edit.column} ${edit.sheet}`, edit]));
    return { changes: { edits: [...edits.values()], sheets: [] }, sheet: layout.grid.name };
  }
  const spec = calendarSheet(
    [...rows, ...Array.from({ length: rows.length > 0 ? 0 : 12 }, () => ({}))],
    data,
    language,
  );
  return { changes: { edits: emptied, sheets: [spec] }, sheet: spec.name };
}
