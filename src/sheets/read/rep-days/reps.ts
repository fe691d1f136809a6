import type { RepOrigin } from "../../../model/origins";
import type { BreakRule, OvernightRule, Rep } from "../../../model/problem";
import { weekdayOfDay, type Calendar } from "../calendar";
import { isFor } from "../calendar-sheet/clashes";
import type { DayEntry } from "../calendar-sheet/entries";
import { textOf } from "../cells";
import { textParser, type Reader } from "../columns/column";
import { days } from "../columns/dates";
import { dailyHours, shortDuration, totalHours } from "../columns/durations";
import { cost, count } from "../columns/numbers";
import { compact } from "../compact";
import { hasClue } from "../find/clues";
import { Notice } from "../messages";
import { placeOf, type PlaceList } from "../places/places";
import type { Ends } from "./ends";
import { readClock, readShifts, type Shift } from "./shifts";
import { repWeeks, type RepWeeks } from "./workdays";
import type { Table } from "../table";
import { clockText, spanText } from "../values/time";
import { parseYesNo } from "../values/words";

const DEFAULT_BREAK_START = 12;

export interface ReadRep extends RepWeeks {
  /** Still without what differs by day, which takes the travel times. */
  rep: Rep;
  /** Among the rows, faulty ones included. */
  index: number;
}

function readDays(table: Table, shifts: Shift[], calendar: Calendar): Record<"working" | "off", number[]>[] {
  const [working, off] = (["days", "daysOff"] as const).map((field) => table.read(field, days(calendar.firstDate)));
  return table.map((place) => {
    const named = working[place] && calendar.daysIn(working[place].items);
    const away = calendar.daysIn(off[place]?.items ?? []);
    const weekdays = working[place]?.items.flatMap((item) => (item.kind === "weekdays" ? item.weekdays : [])) ?? [];
    if (weekdays.length < 7 && weekdays.some((weekday) => weekday > calendar.daysPerWeek)) {
      table.warn(place, table.context.say.beyondWeek(calendar.daysPerWeek), "days");
    }
    const usual = calendar.workingDays.filter(
      (day) => (named?.includes(day) ?? true) && shifts[place].week[weekdayOfDay(day) - 1].length > 0,
    );
    return { working: usual.filter((day) => !away.includes(day)), off: usual.filter((day) => away.includes(day)) };
  });
}

function readBreaks(table: Table): (BreakRule | undefined)[] {
  const { say, sentences, assumptions } = table.context;
  const durations = table.read("breakDuration", shortDuration);
  const [starts, ends] = [readClock(table, "breakFrom"), readClock(table, "breakTo")];
  // "Lunch from 12 to 13" is over by 13, unlike one that starts by then.
  const namesEnd = hasClue(table.header("breakTo"), "end") && !hasClue(table.header("breakTo"), "window");
  return durations.map((given, place) => {
    const [start, last] = [starts[place], ends[place]];
    const room = namesEnd && last! > start! ? last! - start! : undefined;
    const duration = table.isGiven(place, "breakDuration") ? given : room;
    const end = duration! <= room! + 1e-9 ? Math.max(start!, last! - duration!) : last;
    if (!table.isGiven(place, "breakDuration") && !room && (start ?? end) !== undefined) {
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

function readHourLimits(table: Table, calendar: Calendar): Pick<Rep, "maxTotalHours" | "hourLimits">[] {
  const weekly = table.read("maxWeeklyHours", totalHours);
  return table.read("maxTotalHours", totalHours).map((total, place) => {
    const max = weekly[place];
    if (max === undefined) return { maxTotalHours: total };
    if (calendar.weeks === 1) return { maxTotalHours: Math.min(total ?? max, max) };
    return { maxTotalHours: total, hourLimits: calendar.daysByWeek.map((days) => ({ days, max })) };
  });
}

export function readReps({ table, rows }: PlaceList, ends: Ends[], entries: DayEntry[], calendar: Calendar): ReadRep[] {
  const shifts = readShifts(table);
  const days = readDays(table, shifts, calendar);
  const hourLimits = readHourLimits(table, calendar);
  const rules = {
    maxTours: table.read("maxTours", count),
    maxDailyHours: table.read("maxDailyHours", dailyHours),
    maxDailyVisits: table.read("maxDailyVisits", count),
    minVisits: table.read("minVisits", count),
    maxVisits: table.read("maxVisits", count),
    maxReachHours: table.read("maxReachHours", shortDuration),
    costPerHour: table.read("costPerHour", cost),
    costPerDay: table.read("costPerDay", cost),
    break: readBreaks(table),
    overnight: readNights(table),
  };
  return rows.map((row, place) => {
    const [{ from, to }, { working, off }] = [shifts[place], days[place]];
    const ownEntries = entries.filter((entry) => isFor(entry, row.id));
    const { workdays, origins } = repWeeks(working, shifts[place], ends[place], ownEntries, table.context);
    const rep: Rep = compact({
      ...placeOf(row),
      from,
      to,
      days: workdays.length < calendar.allDays.length ? workdays.map(({ day }) => day) : undefined,
      ...hourLimits[place],
      ...Object.fromEntries(Object.entries(rules).map(([rule, values]) => [rule, values[place]])),
    });
    if (rep.minVisits! > rep.maxVisits!) {
      table.fail(place, table.context.say.minAboveMax(rep.minVisits!, rep.maxVisits!), "maxVisits");
    }
    const daysOff: RepOrigin[] = off.length > 0 ? [{ rule: "daysOff", days: off }] : [];
    return { rep, index: place, workdays, origins: [...daysOff, ...origins] };
  });
}
