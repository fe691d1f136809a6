// Appointments and absences that name a weekday or a day of the plan. They hold again in every week, which may not be meant.
import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { Tour } from "../../model/plan";
import { hasFormula, type CellRef, type Grid } from "../grid";
import { signedCalendars } from "../read/calendar-sheet/find";
import { CalendarRows } from "../read/calendar-sheet/rows";
import type { Field } from "../read/catalogue";
import { cellAt, textOf, type Cell } from "../read/cells";
import { isUnfilled } from "../read/columns/column";
import { days } from "../read/columns/dates";
import { createContext } from "../read/context";
import { Notice } from "../read/messages";
import { isoDate, parseDate, serialOfDate } from "../read/values/date";
import type { DayItem } from "../read/values/days";
import { clockText } from "../read/values/time";
import type { CellSpec } from "../sheet-spec";
import type { LogSource } from "./log-visits";

export interface UndatedEntry {
  /** The same for as long as the entry says the same. */
  key: string;
  kind: "appointment" | "dayOff" | "closed" | "calendar";
  /** The customer, the rep, or the calendar's title. */
  subject: string;
  text: string;
  cell: CellRef;
  /** The cell's value with this week's dates. Absent where a formula gives it, or there is no column for the day. */
  dated?: CellSpec;
}

interface Candidate extends Pick<UndatedEntry, "kind" | "subject"> {
  cell: Cell & { ref: CellRef };
  id: string;
}

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, k) => first + k);

function inColumn(
  { data, reading }: LogSource,
  table: "customers" | "reps",
  field: Field,
  kind: Candidate["kind"],
): Candidate[] {
  const { sheet, columns, rows } = reading.tables[table]!;
  const column = columns.find((each) => each.field === field && !each.part)?.column;
  const grid = data.grids.find(({ name }) => name === sheet)!;
  if (column === undefined) return [];
  return rows.map(({ id, name, cell }) => ({ kind, id, subject: name ?? id, cell: cellAt(grid, cell.row, column) }));
}

/** Rows that say neither how often nor until when they repeat. */
function inCalendars(grids: Grid[], { data, language }: LogSource): Candidate[] {
  return signedCalendars(grids).flatMap((layout) => {
    const rows = new CalendarRows(layout, createContext(data, language));
    return rows.rows.flatMap((row): Candidate[] => {
      if (rows.cell(row, "repeats") || rows.cell(row, "lastDate")) return [];
      const words = (["title", "reps"] as const).flatMap((field) => textOf(rows.cell(row, field)?.value) || []);
      const subject = words.join(", ");
      return [{ kind: "calendar", id: subject, subject, cell: cellAt(layout.grid, row, layout.columns.date!) }];
    });
  });
}

function datedCell(spans: number[][], time: number | undefined, date1904: boolean, language: Language): CellSpec {
  const [[first, last], ...more] = spans;
  if (first === last && more.length === 0 && time === undefined)
    return { value: serialOfDate(first, date1904), style: { numberFormat: TEXTS[language].format.dateCell } };
  const dates = spans.map((span) => [...new Set(span)].map(isoDate).join(" - ")).join(", ");
  return { value: time === undefined ? dates : `${dates} ${clockText(time)}` };
}

/** `tours` are those of the week, which say on which of its possible days an appointment was. */
export function undatedEntries(source: LogSource, monday: string, tours: Tour[]): UndatedEntry[] {
  const { data, reading, language } = source;
  const first = parseDate(monday)!;
  const context = { ...createContext(data, language), dateOrder: reading.log.dateOrder };
  const calendars = data.grids.filter(({ name }) => reading.calendar.sheets.includes(name));
  const candidates = [
    ...inColumn(source, "reps", "daysOff", "dayOff"),
    ...inCalendars(calendars, source),
    ...inColumn(source, "customers", "appointmentDay", "appointment"),
    ...inColumn(source, "customers", "closedOn", "closed"),
  ].filter(({ cell }) => !isUnfilled(cell));
  const read = days(() => first, true)({ header: "", cells: candidates.map(({ cell }) => cell) }, context);
  const isCalculated = ({ sheet, row, column }: CellRef): boolean =>
    hasFormula(
      data.grids.find(({ name }) => name === sheet)!,
      row,
      column,
    );
  const visitDays = (id: string): number[] =>
    tours.filter(({ stops }) => stops.some(({ customer }) => customer === id)).map(({ day }) => day);

  function spansOf(item: DayItem, { kind, id }: Candidate): number[][] {
    if (item.kind === "dates") return [[item.first, item.last]];
    const named = item.kind === "weekdays" ? item.weekdays : range(item.first, item.last);
    if (kind !== "appointment") return named.map((day) => [first + day - 1, first + day - 1]);
    const planned = visitDays(id).find((day) => named.includes(item.kind === "weekdays" ? ((day - 1) % 7) + 1 : day));
    return [(planned ? [planned, planned] : [Math.min(...named), Math.max(...named)]).map((day) => first + day - 1)];
  }

  const withDay = candidates.flatMap((candidate): UndatedEntry[] => {
    const { kind, id, subject, cell } = candidate;
    const value = read(cell);
    // A shop's closing day is weekly by its nature.
    const isUndated = (item: DayItem): boolean =>
      item.kind === "planDays" || (item.kind === "weekdays" && kind !== "closed");
    if (value instanceof Notice || !value.items.some(isUndated)) return [];
    const spans = value.items.flatMap((item) => spansOf(item, candidate));
    const canBeDated = !isCalculated(cell.ref) && value.items.every((item) => item.kind === "dates" || isUndated(item));
    const dated = canBeDated ? datedCell(spans, value.time, data.date1904, language) : undefined;
    const text = textOf(cell.value);
    return [{ key: [kind, id, text].join(), kind, subject, text, cell: cell.ref, dated }];
  });

  const dayCells = inColumn(source, "customers", "appointmentDay", "appointment").map(({ cell }) => cell);
  const withTimeOnly = inColumn(source, "customers", "appointmentTime", "appointment").flatMap(
    ({ kind, id, subject, cell }, place): UndatedEntry[] => {
      const day: Candidate["cell"] | undefined = dayCells[place];
      if (isUnfilled(cell) || (day && !isUnfilled(day))) return [];
      const text = typeof cell.value === "number" && cell.value < 1 ? clockText(24 * cell.value) : textOf(cell.value);
      const date = first + (visitDays(id)[0] ?? 1) - 1;
      const dated =
        day && !isCalculated(day.ref) ? datedCell([[date, date]], undefined, data.date1904, language) : undefined;
      return [{ key: [kind, id, text].join(), kind, subject, text, cell: (day ?? cell).ref, dated }];
    },
  );
  return [...withDay, ...withTimeOnly];
}
