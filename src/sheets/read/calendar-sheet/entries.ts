// The entries of the Calendar sheet that fall in the plan. Of any other row, only the dates are read.
import { COMMON } from "../../../i18n/lexicon";
import type { Span } from "../../../model/problem";
import type { CellRef } from "../../grid";
import type { Calendar } from "../calendar";
import type { CalendarField } from "../catalogue";
import { textOf } from "../cells";
import { clock } from "../columns/clock";
import { badValue, type Reader } from "../columns/column";
import { hours, reps, text } from "../columns/texts";
import { report, type Context } from "../context";
import { Notice } from "../messages";
import type { PlaceFinder } from "../place-finder";
import type { Ends } from "../rep-days/ends";
import type { Site, Sites } from "../rep-days/sites";
import { ALL_DAY } from "../values/spans";
import { spanText } from "../values/time";
import { datesReader, type EntryDates } from "./dates";
import type { CalendarLayout } from "./find";
import { CalendarRows } from "./rows";

/** A row may give several: one for each of its periods. */
export interface CalendarEntry extends Span {
  cell: CellRef;
  title?: string;
  /** What messages call it. */
  name: string;
  /** Absent is everyone. */
  reps?: string[];
  days: number[];
  /** False where it only says where the day starts or ends. */
  takesTime: boolean;
  isMeeting: boolean;
  isHoliday: boolean;
  /** From the calendar file of its one rep. */
  isImported?: true;
}

/** Ends the source of an imported row: which event it is, and what the row said when it was written. */
export const IMPORT_STAMP = /^(.*) #(\w+)-(\w+)$/;

export interface DayEntry extends CalendarEntry, Ends {
  /** Of a meeting. */
  site?: Site;
  /** Higher for an entry that repeats, and for one that is everyone's. */
  breadth: number;
}

interface Surroundings {
  calendar: Calendar;
  findRep: PlaceFinder;
  sites: Sites;
  context: Context;
}

const PLACE_FIELDS = ["place", "startPlace", "endPlace"] as const;
const HOLIDAY = new RegExp(`^${COMMON.pattern("calendar", "holiday")}`, "i");

/** A time, or whole periods such as "9-10" and "afternoon". */
const timeOrPeriods: Reader<number | Span[]> = (column, context) => {
  const [readTime, readHours] = [clock(column, context), hours("opening")(column, context)];
  return (cell) => {
    const time = readTime(cell);
    if (!(time instanceof Notice) || typeof cell.value !== "string") return time;
    const week = readHours(cell);
    if (week instanceof Notice) return week.content.code === "badValue" ? time : week;
    const isSteady = week[0].length > 0 && week.every((spans) => JSON.stringify(spans) === JSON.stringify(week[0]));
    return isSteady ? week[0] : badValue(column, cell, "time", context);
  };
};

/** Gives the function that reads a row's periods, each with its days. Without times there are none. */
function periodsReader(rows: CalendarRows): (row: number, dates: EntryDates) => (Span & { days: number[] })[] {
  const { say } = rows.context;
  const [readFrom, readTo] = [rows.reader("from", timeOrPeriods, "to"), rows.reader("to", clock, "from")];
  return (row, { days, begins, ends }) => {
    const [start, end] = [readFrom(row), readTo(row)];
    if (Array.isArray(start)) {
      if (end !== undefined)
        rows.fail(row, say.badValue(rows.header("from"), textOf(rows.cell(row, "from")!.value), "time"), "from");
      return start.map((span) => ({ ...span, days }));
    }
    if ((start ?? end ?? begins ?? ends) === undefined) return [];
    const timeOn = (day: number, moment: EntryDates["begins"]): number | undefined =>
      (moment?.day ?? day) === day ? moment?.time : undefined;
    const periods = days.map((day) => ({
      from: start ?? timeOn(day, begins) ?? ALL_DAY.from,
      to: (end ?? timeOn(day, ends)) || ALL_DAY.to,
      days: [day],
    }));
    const backwards = periods.find(({ from, to }) => to <= from);
    if (backwards) rows.fail(row, say.entryEndsBeforeStart(spanText(backwards.from, backwards.to)), "to");
    return periods;
  };
}

function sitesReader(rows: CalendarRows, sites: Sites): (row: number) => (Site | undefined)[] {
  const readers = PLACE_FIELDS.map((field) => rows.reader(field, text));
  return (row) =>
    PLACE_FIELDS.map((field, index) => {
      const name = readers[index](row);
      const site = name === undefined ? undefined : sites.named(name, rows.header(field), rows.ref(row, field));
      return site instanceof Notice ? rows.fail(row, site, field) : site;
    });
}

function entriesOn(layout: CalendarLayout, { calendar, findRep, sites, context }: Surroundings): DayEntry[] {
  const rows = new CalendarRows(layout, context);
  const [readDates, readPeriods, readSites] = [
    datesReader(rows, calendar),
    periodsReader(rows),
    sitesReader(rows, sites),
  ];
  const readReps = rows.reader("reps", reps(findRep));
  // No plan depends on a title, so one that looks like an error of Excel is just text.
  const readTitle = (row: number): string | undefined =>
    textOf(rows.cell(row, "title")?.value).replace(/\s+/g, " ") || undefined;
  const has = (row: number, field: CalendarField): boolean => rows.cell(row, field) !== undefined;

  function entriesOf(row: number, dates: EntryDates): DayEntry[] {
    const [title, who, periods] = [readTitle(row), readReps(row), readPeriods(row, dates)];
    // An empty cell is too easily a slip to give the whole team a day off.
    if (rows.has("reps") && !has(row, "reps")) rows.fail(row, context.say.entryWithoutRep(rows.header("reps")), "reps");
    const setsEnds = has(row, "startPlace") || has(row, "endPlace");
    const isWholeDay = periods.every(({ from, to }) => from === 0 && to >= 24);
    const takesTime = periods.length > 0 || !setsEnds || has(row, "place");
    // Where a whole day is spent makes no difference to the tours.
    const [place, start, end] = isWholeDay && takesTime ? [] : readSites(row);
    if (place && periods.some(({ from, to }) => to === Infinity || (from === 0 && !has(row, "from")))) {
      rows.fail(
        row,
        context.say.meetingNeedsTimes(rows.header("from"), rows.header("to")),
        has(row, "from") ? "to" : "from",
      );
    }
    const source = textOf(rows.cell(row, "source")?.value);
    const shared = {
      cell: rows.ref(row, "title"),
      title,
      name: title ?? context.sentences.untitledEntry,
      reps: who?.ids,
      takesTime,
      isMeeting: place !== undefined,
      isHoliday: [title, source].some((words) => HOLIDAY.test(words ?? "")),
      ...(who?.ids?.length === 1 && IMPORT_STAMP.test(source) && { isImported: true as const }),
      breadth: (dates.isSingleDate ? 0 : 2) + (who?.ids ? 0 : 1),
      site: place,
      start,
      end,
    };
    return (periods.length > 0 ? periods : [{ ...ALL_DAY, days: dates.days }]).map((period) => ({
      ...shared,
      ...period,
    }));
  }

  return rows.rows.flatMap((row) => {
    const known = context.issues.length;
    const dates = readDates(row);
    // That no week is given shows at the first date, so the message can point to it.
    for (const issue of context.issues.slice(known)) issue.cell ??= rows.ref(row, "date");
    const entries = dates?.days.length ? entriesOf(row, dates) : [];
    for (const { notice, cell } of rows.faultsOf(row)) report(context, "error", notice, cell);
    return rows.faultsOf(row).length > 0 ? [] : entries;
  });
}

export const readEntries = (layouts: CalendarLayout[], surroundings: Surroundings): DayEntry[] =>
  layouts.flatMap((layout) => entriesOn(layout, surroundings));

/** Who is away for whole days. It reports nothing: a faulty row is an error only in the plan that it falls in. */
export function wholeDaysOff(
  layouts: CalendarLayout[],
  { calendar, findRep, context }: Omit<Surroundings, "sites">,
): Pick<CalendarEntry, "reps" | "days">[] {
  return layouts.flatMap((layout) => {
    const rows = new CalendarRows(layout, { ...context, issues: [], assumptions: new Set() });
    const [readDates, readReps] = [datesReader(rows, calendar), rows.reader("reps", reps(findRep))];
    const isPlain = (row: number): boolean =>
      (["from", "to", "startPlace", "endPlace"] as const).every((field) => !rows.cell(row, field)) &&
      (!rows.has("reps") || rows.cell(row, "reps") !== undefined);
    return rows.rows.filter(isPlain).flatMap((row) => {
      const [dates, who] = [readDates(row), readReps(row)];
      const isWhole = dates && !dates.begins && !dates.ends && rows.faultsOf(row).length === 0;
      return isWhole ? { reps: who?.ids, days: dates.days } : [];
    });
  });
}

/** Looks up the places of all meetings, starts and ends whatever their dates, and reports nothing. */
export function noteSites(layouts: CalendarLayout[], sites: Sites, context: Context): void {
  for (const layout of layouts) {
    const rows = new CalendarRows(layout, context);
    const readSites = sitesReader(rows, sites);
    const mayNeedOne = (row: number): boolean =>
      (["from", "startPlace", "endPlace"] as const).some((field) => rows.cell(row, field));
    rows.rows.filter(mayNeedOne).forEach(readSites);
  }
}

/** Without what only the reader needs. */
export const plainEntry = ({
  site: _site,
  start: _start,
  end: _end,
  breadth: _breadth,
  ...entry
}: DayEntry): CalendarEntry => entry;

/** The rows that they come from. */
export const entryCount = (entries: CalendarEntry[]): number => new Set(entries.map(({ cell }) => cell)).size;
