// Changes to the log. New rows go below all others, and of an existing row only the word for done or missed changes.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { hasFormula, type WorkbookData } from "../grid";
import { isSameName } from "../names";
import { VISIT_COLUMNS } from "../read/catalogue";
import { isBlank, textOf } from "../read/cells";
import { createContext } from "../read/context";
import { sectionsOf, type LogSection } from "../read/history/find";
import { visitKey, type LoggedVisit } from "../read/history/read-log";
import { LogRows } from "../read/history/rows";
import { placeFinder } from "../read/place-finder";
import type { PlaceRow, Reading } from "../read/reading";
import { serialOfDate } from "../read/values/date";
import type { CellEdit, WorkbookChanges } from "../sheet-spec";
import { LOG_FIELDS, logFormat, logSheet, type LogField, type LogValues } from "./log-sheet";

/** `data` must be fresh, and `reading` made from it without errors. */
export interface LogSource {
  data: WorkbookData;
  reading: Reading;
  language: Language;
}

export interface FoundRow {
  log: LogRows;
  row: number;
}

/** With the rows that a plan skips as faulty, whose visits took place all the same. */
const placesOf = ({ tables }: Reading): Record<"reps" | "customers", PlaceRow[]> => ({
  reps: tables.reps!.rows,
  customers: tables.customers!.rows,
});

const allSections = ({ data, reading }: LogSource): LogSection[] =>
  reading.log.sheets.flatMap((sheet) => data.grids.filter(({ name }) => name === sheet)).flatMap(sectionsOf);

/** The rows about these visits, by `visitKey`. */
export function rowsAbout(
  visits: Pick<LoggedVisit, "customer" | "date">[],
  source: LogSource,
): Map<string, FoundRow[]> {
  const { data, reading, language } = source;
  const context = { ...createContext(data, language), dateOrder: reading.log.dateOrder };
  const find = placeFinder(placesOf(reading));
  const found = new Map(visits.map((visit) => [visitKey(visit), [] as FoundRow[]]));
  const dates = new Set<unknown>(visits.map(({ date }) => date));
  for (const log of allSections(source).map((section) => new LogRows(section, find, context))) {
    for (const row of log.rows) {
      const date = log.date(row);
      const customer = dates.has(date) && !log.isRemote(row) ? log.customer(row) : undefined;
      if (customer !== undefined) found.get(visitKey({ customer, date: date as number }))?.push({ log, row });
    }
  }
  return found;
}

/** Hands out the columns of sections, and adds a header for one that is missing, if there is room beside the others. */
class Columns {
  readonly edits: CellEdit[] = [];
  private readonly added = new Map<string, Partial<Record<LogField, number>>>();

  constructor(private readonly language: Language) {}

  of({ grid, headerRow, lastRow, columns }: LogSection, field: LogField): number | undefined {
    const key = `${headerRow} ${grid.name}`;
    const added = this.added.get(key) ?? {};
    const known = columns[field] ?? added[field];
    if (known !== undefined) return known;
    const [headers, value] = [grid.values[headerRow], VISIT_COLUMNS[field].header[this.language]];
    const column = headers.findLastIndex((each) => !isBlank(each)) + 1 + Object.keys(added).length;
    const isTaken =
      headers.some((each) => isSameName(textOf(each), value)) ||
      grid.values.slice(headerRow, lastRow + 1).some((cells) => !isBlank(cells?.[column])) ||
      grid.formulas?.some((cell) => cell.column === column);
    if (isTaken) return undefined;
    this.edits.push({ sheet: grid.name, row: headerRow, column, value, style: { bold: true } });
    this.added.set(key, { ...added, [field]: column });
    return column;
  }
}

function valuesOf(visits: LoggedVisit[], { data, reading, language }: LogSource): LogValues[] {
  const places = placesOf(reading);
  const say = JOB_TEXTS[language].history;
  const find = placeFinder(places);
  const names = new Map(places.customers.map(({ id, name }) => [id, name]));
  const reps = new Map(places.reps.map(({ id, name }) => [id, name && find(name, "rep").length === 1 ? name : id]));
  return visits.map(({ customer, rep, date, time, isDone }) => ({
    date: serialOfDate(date, data.date1904),
    time: time === undefined ? undefined : Math.round(60 * time) / 1440,
    rep: rep && (reps.get(rep) ?? rep),
    customer,
    name: names.get(customer),
    result: isDone ? say.done : say.missed,
  }));
}

/** None if a total row is in the way, or there is no room for a column. */
function appended(
  section: LogSection,
  rows: LogValues[],
  columns: Columns,
  language: Language,
): CellEdit[] | undefined {
  const { grid, headerRow } = section;
  if (grid.tables?.some(({ area, hasTotals }) => hasTotals && area.row >= headerRow)) return undefined;
  const needed = (["rep", "customer", "result"] as const).map((field) => columns.of(section, field));
  if (needed.includes(undefined)) return undefined;
  // The user's own formulas may have been filled down ahead of the rows.
  const calculated = new Set(grid.formulas?.map(({ row, column }) => `${row} ${column}`));
  const filled = grid.values.findLastIndex((cells, row) =>
    cells?.some((value, column) => !isBlank(value) && !calculated.has(`${row} ${column}`)),
  );
  const written = new Set([...Object.values(section.columns), ...needed]);
  const first =
    1 +
    (grid.formulas ?? []).reduce((most, { row, column }) => (written.has(column) ? Math.max(most, row) : most), filled);
  const hasTimes = section.columns.time !== undefined;
  return rows.flatMap(({ time, ...values }, index) => {
    const date = Number(values.date) + (hasTimes ? 0 : Number(time ?? 0));
    return LOG_FIELDS.flatMap((field): CellEdit[] => {
      const value = { ...values, date, time }[field];
      const column = field === "time" || field === "name" ? section.columns[field] : columns.of(section, field);
      const align = typeof value === "string" ? "left" : "center";
      const style = { numberFormat: logFormat(field, language), align } as const;
      return value === undefined || column === undefined
        ? []
        : [{ sheet: grid.name, row: first + index, column, value, style }];
    });
  });
}

export interface Logging {
  changes: WorkbookChanges;
  /** The one that takes new rows. */
  sheet?: string;
  /** Those of the visits that get a new row. */
  added: LoggedVisit[];
}

/** Makes the log say that these visits were done or missed. Logging a visit again changes nothing. */
export function logVisits(visits: LoggedVisit[], source: LogSource): Logging {
  const { data, reading, language } = source;
  const say = JOB_TEXTS[language].history;
  const found = rowsAbout(visits, source);
  const columns = new Columns(language);
  const edits: CellEdit[] = [];
  const added = [...new Map(visits.map((visit) => [visitKey(visit), visit])).values()].filter((visit) => {
    const wanted = visit.isDone ? "done" : "missed";
    // A row that only planned the visit, or whose words we do not know, stays as it is.
    const stated = found.get(visitKey(visit))!.filter(({ log, row }) => {
      const result = log.result(row);
      return result === undefined || result === "done" || result === "missed";
    });
    const isRight = ({ log, row }: FoundRow): boolean => log.result(row) === wanted;
    if (visit.isDone && stated.some(isRight)) return false;
    const marked = stated.filter((each) => {
      const { section } = each.log;
      if (isRight(each)) return true;
      const column = columns.of(section, "result");
      if (column === undefined || hasFormula(section.grid, each.row, column)) return false;
      edits.push({ sheet: section.grid.name, row: each.row, column, value: say[wanted] });
      return true;
    });
    return marked.length === 0;
  });

  const rows = valuesOf(added, source);
  const sections = allSections(source);
  const lastSections = sections.filter(({ grid }, index) => grid !== sections[index + 1]?.grid);
  const result = (more: CellEdit[], rest: Partial<WorkbookChanges>, sheet?: string): Logging => ({
    changes: { edits: [...columns.edits, ...edits, ...more], sheets: [], ...rest },
    sheet,
    added,
  });
  if (rows.length === 0) return result([], {}, reading.log.sheets[0]);
  for (const section of lastSections) {
    const more = appended(section, rows, columns, language);
    if (more) return result(more, {}, section.grid.name);
  }
  const spec = logSheet(rows, data, language);
  return result([], { sheets: [spec] }, spec.name);
}
