import type { BreakRule, OvernightRule, Rep } from "../../model/problem";
import { weekdayOfDay, type Calendar } from "./calendar";
import type { RepField } from "./catalogue";
import { textOf } from "./cells";
import { clock } from "./columns/clock";
import { textParser, type Reader } from "./columns/column";
import { days } from "./columns/dates";
import { dailyHours, shortDuration, totalHours } from "./columns/durations";
import { cost, count, positive } from "./columns/numbers";
import { hours } from "./columns/texts";
import { compact } from "./compact";
import { Notice } from "./messages";
import { placeOf } from "./places";
import type { PlaceRow } from "./reading";
import { labelOf } from "./setting-labels";
import type { Table } from "./table";
import type { Span } from "./values/spans";
import { clockText, spanText } from "./values/time";
import { parseYesNo } from "./values/words";

const DEFAULT_SHIFT: Span = { from: 8, to: 17 };
const DEFAULT_BREAK_START = 12;
const CLOCK_FIELDS: RepField[] = ["from", "to", "breakFrom", "breakTo"];

interface Shift extends Span {
  /** Where the working hours name them. */
  worksOn?: boolean[];
}

const readClock = (table: Table, field: RepField): (number | undefined)[] =>
  table.read(field, clock, { peers: CLOCK_FIELDS });

function shiftOfWeek(week: Span[][]): Shift | undefined {
  const [first, ...rest] = week.flat();
  const isSteady = rest.every(({ from, to }) => from === first.from && to === first.to);
  if (!isSteady) return undefined;
  const { from, to } = first ?? DEFAULT_SHIFT;
  return { from, to: Number.isFinite(to) ? to : 24, worksOn: week.map((spans) => spans.length > 0) };
}

function readShifts(table: Table): Shift[] {
  const { say, sentences, assumptions, language } = table.context;
  const [starts, ends] = [readClock(table, "from"), readClock(table, "to")];
  const lengths = table.read("dayLength", positive);
  const weeks = table.read("workingHours", hours("opening"));
  const fields: RepField[] = ["from", "to", "dayLength", "workingHours"];
  if (!fields.some((field) => table.has(field))) {
    assumptions.add(sentences.shiftAssumed(clockText(DEFAULT_SHIFT.from), clockText(DEFAULT_SHIFT.to)));
    return table.map(() => DEFAULT_SHIFT);
  }
  return table.map((place) => {
    const shift = weeks[place] && shiftOfWeek(weeks[place]);
    if (weeks[place] && !shift) table.fail(place, say.unevenShift(table.header("workingHours")), "workingHours");
    const from = starts[place] ?? shift?.from ?? (lengths[place] && 0);
    const end = ends[place] ?? shift?.to ?? (lengths[place] && from! + lengths[place]);
    const to = end === 0 && from ? 24 : end;
    if (from !== undefined && to !== undefined) {
      if (to < from) table.fail(place, say.endsBeforeStart(table.header("to"), spanText(from, to)), "to");
      return { ...shift, from, to };
    }
    const field = from === undefined ? "from" : "to";
    if (![field, "dayLength", "workingHours"].some((given) => table.isGiven(place, given as RepField))) {
      const setting = labelOf({ kind: "valueForAll", table: "reps", field }, language);
      table.fail(place, say.emptyCell(table.header(field), setting), field);
    }
    return DEFAULT_SHIFT;
  });
}

function readDays(table: Table, shifts: Shift[], calendar: Calendar): (number[] | undefined)[] {
  const [working, off] = (["days", "daysOff"] as const).map((field) => table.read(field, days(calendar.firstDate)));
  return table.map((place) => {
    const named = working[place] && calendar.daysIn(working[place].items);
    const away = calendar.daysIn(off[place]?.items ?? []);
    const weekdays = working[place]?.items.flatMap((item) => (item.kind === "weekdays" ? item.weekdays : [])) ?? [];
    if (weekdays.length < 7 && weekdays.some((weekday) => weekday > calendar.daysPerWeek)) {
      table.warn(place, table.context.say.beyondWeek(calendar.daysPerWeek), "days");
    }
    const own = calendar.workingDays.filter(
      (day) =>
        (named?.includes(day) ?? true) &&
        !away.includes(day) &&
        (shifts[place].worksOn?.[weekdayOfDay(day) - 1] ?? true),
    );
    return own.length < calendar.allDays.length ? own : undefined;
  });
}

function readBreaks(table: Table): (BreakRule | undefined)[] {
  const { say, sentences, assumptions } = table.context;
  const durations = table.read("breakDuration", shortDuration);
  const [starts, ends] = [readClock(table, "breakFrom"), readClock(table, "breakTo")];
  return durations.map((duration, place) => {
    const [start, end] = [starts[place], ends[place]];
    if (!table.isGiven(place, "breakDuration") && (start ?? end) !== undefined) {
      table.warn(
        place,
        say.noEffect(table.header(start === undefined ? "breakTo" : "breakFrom"), table.header("breakDuration")),
        "breakDuration",
      );
    }
    if (!duration) return undefined;
    const from = start ?? (end === undefined ? DEFAULT_BREAK_START : Math.max(0, end - 1));
    const to = end ?? from + 1;
    if (start === undefined || end === undefined)
      assumptions.add(sentences.breakAssumed(clockText(from), clockText(to)));
    if (to < from) table.fail(place, say.endsBeforeStart(table.header("breakTo"), spanText(from, to)), "breakTo");
    return { duration, from, to };
  });
}

/** "Yes" is one night at a time. */
const nights: Reader<number> = (column, context) => {
  const read = count(column, context);
  const readAnswer = textParser(parseYesNo, column, context);
  return (cell) => {
    const isAllowed = readAnswer(textOf(cell.value));
    if (isAllowed instanceof Notice) return isAllowed;
    return isAllowed === undefined ? read(cell) : Number(isAllowed);
  };
};

function readNights(table: Table): (OvernightRule | undefined)[] {
  const { say, sentences, assumptions } = table.context;
  const costs = table.read("nightCost", cost);
  if (table.has("nightCost") && !table.has("maxNights")) {
    table.warn(0, say.noEffect(table.header("nightCost"), table.header("maxNights")), "nightCost");
  }
  return table.read("maxNights", nights).map((maxNights, place) => {
    if (maxNights && !table.isGiven(place, "nightCost")) assumptions.add(sentences.nightsAreFree);
    return maxNights ? { cost: costs[place] ?? 0, maxNights } : undefined;
  });
}

function readTotalHours(table: Table, calendar: Calendar): (number | undefined)[] {
  const totals = table.read("maxTotalHours", totalHours);
  const weekly = table.read("maxWeeklyHours", totalHours);
  if (calendar.weeks > 1 && table.has("maxWeeklyHours")) {
    const notice = table.context.say.weeklyHours(table.header("maxWeeklyHours"), table.header("maxTotalHours"));
    table.failAll(notice, "maxWeeklyHours");
  }
  return totals.map((total, place) => (total === undefined ? weekly[place] : Math.min(total, weekly[place] ?? total)));
}

export function readReps(table: Table, rows: PlaceRow[], calendar: Calendar): Rep[] {
  const shifts = readShifts(table);
  const rules = {
    days: readDays(table, shifts, calendar),
    maxTours: table.read("maxTours", count),
    maxDailyHours: table.read("maxDailyHours", dailyHours),
    maxTotalHours: readTotalHours(table, calendar),
    minVisits: table.read("minVisits", count),
    maxVisits: table.read("maxVisits", count),
    maxReachHours: table.read("maxReachHours", shortDuration),
    costPerDay: table.read("costPerDay", cost),
    break: readBreaks(table),
    overnight: readNights(table),
  };
  return rows.map((row, place) => {
    const own = Object.fromEntries(Object.entries(rules).map(([rule, values]) => [rule, values[place]]));
    const rep: Rep = compact({ ...placeOf(row), from: shifts[place].from, to: shifts[place].to, ...own });
    if (rep.minVisits! > rep.maxVisits!) {
      table.fail(place, table.context.say.minAboveMax(rep.minVisits!, rep.maxVisits!), "maxVisits");
    }
    return rep;
  });
}
