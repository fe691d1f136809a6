// A rep's working hours: From and To, Working hours, and a column for each weekday.
import type { Span } from "../../../model/problem";
import { WEEKDAY_FIELDS, type RepField } from "../catalogue";
import { clock } from "../columns/clock";
import { isUnfilled } from "../columns/column";
import { positive } from "../columns/numbers";
import { hours } from "../columns/texts";
import { Notice } from "../messages";
import { labelOf } from "../setting-labels";
import type { Table } from "../table";
import { clockText, spanText } from "../values/time";
import { WEEK } from "../values/words";

const DEFAULT_SHIFT: Span = { from: 8, to: 17 };
const CLOCK_FIELDS: RepField[] = ["from", "to", "breakFrom", "breakTo"];
const GENERAL_FIELDS: RepField[] = ["from", "to", "dayLength", "workingHours"];

/** From and to are those of the most usual day. */
export interface Shift extends Span {
  /** The periods of each weekday, Monday first. A day without any is off. */
  week: Span[][];
}

export const readClock = (table: Table, field: RepField): (number | undefined)[] =>
  table.read(field, clock, { peers: CLOCK_FIELDS });

export const outline = (spans: Span[]): Span => ({ from: spans[0].from, to: spans.at(-1)!.to });

const isSame = (a: Span, b: Span): boolean => a.from === b.from && a.to === b.to;

function withUsualDay(week: Span[][], fallback: Span): Shift {
  const days = week.filter((spans) => spans.length > 0).map(outline);
  const countOf = (day: Span): number => days.filter((other) => isSame(day, other)).length;
  return { ...days.reduce((usual, day) => (countOf(day) > countOf(usual) ? day : usual), days[0] ?? fallback), week };
}

/** Columns headed by weekdays may hold anything, such as the town of the day. If none holds hours, they set no rule. */
function readWeekdayColumns(table: Table): (Span[] | undefined)[][] {
  const { context } = table;
  const filled = WEEKDAY_FIELDS.filter((field) => table.cells(field).some((cell) => !isUnfilled(cell)));
  const holdsHours = (field: RepField): boolean => {
    const cells = table.cells(field).filter((cell) => !isUnfilled(cell));
    const read = hours("weekday")({ header: field, cells }, { ...context, issues: [] });
    return cells.some((cell) => !(read(cell) instanceof Notice));
  };
  if (filled.length > 0 && !filled.some(holdsHours)) {
    table.warn(0, context.say.noHoursInWeekdays(filled.map((field) => table.header(field))), filled[0]);
    return table.map(() => []);
  }
  const byDay = WEEKDAY_FIELDS.map((field) => table.read(field, hours("weekday"), { readsPlaceholders: true }));
  return table.map((place) => byDay.map((weeks, weekday) => weeks[place]?.[weekday]));
}

/** What the row says without its weekday columns. `needsNone` is for a row whose weekdays say it all. */
function generalShifts(table: Table): (place: number, needsNone: boolean) => Shift {
  const { say, sentences, assumptions, language } = table.context;
  const [starts, ends] = [readClock(table, "from"), readClock(table, "to")];
  const lengths = table.read("dayLength", positive);
  const weeks = table.read("workingHours", hours("opening"));
  const hasAny = GENERAL_FIELDS.some((field) => table.has(field));
  const byDefault = { ...DEFAULT_SHIFT, week: WEEK.map(() => [DEFAULT_SHIFT]) };

  return (place, needsNone) => {
    const week = weeks[place]?.map((spans) => spans.map(({ from, to }) => ({ from, to: to === Infinity ? 24 : to })));
    const written = week && withUsualDay(week, DEFAULT_SHIFT);
    // From and To would flatten hours that differ, so they win only over one steady period.
    if (written && !week.flat().every((span) => isSame(span, written))) return written;
    const from = starts[place] ?? written?.from ?? (lengths[place] && 0);
    const end = ends[place] ?? written?.to ?? (lengths[place] && from! + lengths[place]);
    const to = end === 0 && from ? 24 : end;
    if (from !== undefined && to !== undefined) {
      if (to < from) table.fail(place, say.endsBeforeStart(table.header("to"), spanText(from, to)), "to");
      return { from, to, week: WEEK.map((day) => (week?.[day - 1].length === 0 ? [] : [{ from, to }])) };
    }
    if (needsNone) return byDefault;
    const field = from === undefined ? "from" : "to";
    if (!hasAny) assumptions.add(sentences.shiftAssumed(clockText(DEFAULT_SHIFT.from), clockText(DEFAULT_SHIFT.to)));
    else if (![field, "dayLength", "workingHours"].some((given) => table.isGiven(place, given as RepField))) {
      const setting = labelOf({ kind: "valueForAll", table: "reps", field }, language);
      table.fail(place, say.emptyCell(table.header(field), setting), field);
    }
    return byDefault;
  };
}

/** A tick, or "until 12". */
const isOpenEnded = ({ from, to }: Span): boolean => from === 0 || to === Infinity;

export function readShifts(table: Table): Shift[] {
  const { sentences, assumptions } = table.context;
  const generalOf = generalShifts(table);
  const hasColumn = WEEKDAY_FIELDS.map((field) => table.cells(field).length > 0);
  const listsWholeWeek = hasColumn.filter(Boolean).length >= 5;
  return readWeekdayColumns(table).map((own, place) => {
    const periods = own.flatMap((spans) => spans ?? []);
    const hasGeneral = GENERAL_FIELDS.some((field) => table.isGiven(place, field));
    const isTicked = periods.some(({ from, to }) => from === 0 && to === Infinity);
    const namesAllDays = isTicked || (periods.length > 0 && listsWholeWeek && !hasGeneral);
    const general = generalOf(place, namesAllDays && !periods.some(isOpenEnded));
    const week = general.week.map((usual, weekday) => {
      if (!own[weekday] && namesAllDays && hasColumn[weekday]) assumptions.add(sentences.emptyDayIsOff);
      if (!own[weekday]) return namesAllDays && (hasColumn[weekday] || listsWholeWeek) ? [] : usual;
      return own[weekday].flatMap((span) => {
        if (!isOpenEnded(span)) return span;
        const day = usual.length > 0 ? usual : [general];
        const cut = day.map(({ from, to }) => ({ from: Math.max(from, span.from), to: Math.min(to, span.to) }));
        // In plain hours, a day may well start at 0.
        if (span.to < Infinity && general.from === 0) return span;
        return cut.filter(({ from, to }) => from < to);
      });
    });
    return own.some(Boolean) ? withUsualDay(week, { from: general.from, to: general.to }) : general;
  });
}
