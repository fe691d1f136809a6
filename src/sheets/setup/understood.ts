// Which column was taken for what, with a few of its values, for the user to check at a glance.
import type { Language } from "../../i18n/language";
import type { WorkbookData } from "../grid";
import { columnOf, WEEKDAY_FIELDS, withoutUnit, type TableKind } from "../read/catalogue";
import { cellAt, formatKind, shownText, type Cell } from "../read/cells";
import { isUnfilled } from "../read/columns/column";
import type { FoundColumn, FoundTable } from "../read/reading";
import { dateOfSerial, isoDate } from "../read/values/date";
import { clockText, hoursOfFraction } from "../read/values/time";

export interface UnderstoodColumn {
  meaning: string;
  header: string;
  samples: string[];
}

const [MOST_SAMPLES, LONGEST_SAMPLE, ENOUGH_TEXT] = [3, 32, 24];

function asShown(cell: Cell, date1904: boolean): string {
  const { value, format } = cell;
  if (typeof value !== "number") return shownText(cell).replace(/\s+/g, " ");
  if (formatKind(format) === "time") return clockText(hoursOfFraction(value));
  const date = formatKind(format) === "date" ? dateOfSerial(value, date1904) : undefined;
  return date === undefined ? shownText({ value: Number(value.toFixed(4)), format }) : isoDate(date);
}

function samplesOf(data: WorkbookData, { sheet, rows }: FoundTable, column: number): string[] {
  const grid = data.grids.find(({ name }) => name === sheet)!;
  const samples = new Set<string>();
  for (const { cell: place } of rows) {
    const cell = cellAt(grid, place.row, column);
    if (isUnfilled(cell)) continue;
    const text = asShown(cell, data.date1904);
    samples.add(text.length > LONGEST_SAMPLE ? `${text.slice(0, LONGEST_SAMPLE - 1)}…` : text);
    if (samples.size === MOST_SAMPLES || [...samples].join("").length >= ENOUGH_TEXT) break;
  }
  return [...samples];
}

const isWeekday = ({ field }: FoundColumn): boolean => WEEKDAY_FIELDS.some((day) => day === field);

/** Empty columns are left out, and those of the weekdays are one line. */
export function understoodColumns(
  data: WorkbookData,
  kind: TableKind,
  table: FoundTable,
  language: Language,
): UnderstoodColumn[] {
  const days = table.columns.filter(isWeekday);
  return table.columns.flatMap((found) => {
    if (!found.field || days.indexOf(found) > 0) return [];
    const isWeek = days.length > 1 && found === days[0];
    const meaning = withoutUnit(columnOf(kind, isWeek ? "openingHours" : found.field).header[language]);
    const header = isWeek ? `${found.header} … ${days.at(-1)!.header}` : found.header;
    const samples = samplesOf(data, table, found.column);
    return samples.length > 0 ? [{ meaning, header, samples }] : [];
  });
}
