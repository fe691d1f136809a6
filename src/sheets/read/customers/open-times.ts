// When a visit may start: opening hours, windows and days, which all have to hold.
import type { CustomerOrigin } from "../../../model/origins";
import type { Span, TimeWindow } from "../../../model/problem";
import { weekdayOfDay, type Calendar } from "../calendar";
import { WEEKDAY_FIELDS, type CustomerField } from "../catalogue";
import { clock } from "../columns/clock";
import { days } from "../columns/dates";
import { hours } from "../columns/texts";
import { closingTime, joined, readPeriods, withoutBreaks } from "./periods";
import type { Table } from "../table";
import { ALL_DAY, intersect } from "../values/spans";
import { spanText } from "../values/time";

/** The spans in which a visit may start on each day of the plan, day 1 first. */
export type StartTimes = Span[][];

export const CLOCK_FIELDS: CustomerField[] = ["earliest", "latest", "opens", "closes", "appointmentTime"];

/** The same on every day. */
function readSpans(table: Table, startField: CustomerField, endField: CustomerField): Span[][] {
  const [starts, ends] = [startField, endField].map((field) => table.read(field, clock, { peers: CLOCK_FIELDS }));
  const periods = readPeriods(table, [startField, endField], "opening");
  return table.map((place) => {
    const [start, end] = [starts[place], ends[place]];
    const from = start ?? ALL_DAY.from;
    const isOnClock = endField === "closes" || end === 0;
    const to = isOnClock ? closingTime(from, end ?? ALL_DAY.to) : (end ?? ALL_DAY.to);
    if (to < from)
      table.fail(place, table.context.say.endsBeforeStart(table.header(endField), spanText(from, to)), endField);
    const own = (start ?? end) === undefined ? undefined : [{ from, to }];
    return withoutBreaks(joined(own, periods[place], 0) ?? [ALL_DAY], periods[place], 0);
  });
}

/** By weekday. A weekday's own cell wins over the general hours. */
function readOpeningHours(table: Table): Span[][][] {
  const general = table.read("openingHours", hours("opening"));
  const generalParts = readPeriods(table, ["openingHours"], "opening");
  const byDay = WEEKDAY_FIELDS.map((field) => table.read(field, hours("weekday"), { readsPlaceholders: true }));
  const dayParts = WEEKDAY_FIELDS.map((field) => readPeriods(table, [field], "weekday"));
  const hasColumn = WEEKDAY_FIELDS.map((field) => table.cells(field).length > 0 || table.hasParts(field));
  const listsWholeWeek = hasColumn.filter(Boolean).length >= 5;
  return table.map((place) => {
    const own = byDay.map((weeks, weekday) => joined(weeks[place]?.[weekday], dayParts[weekday][place], weekday));
    const namesOpenDays = own.some((spans) => spans?.length);
    return own.map((spans, weekday) => {
      const stated = spans ?? joined(general[place]?.[weekday], generalParts[place], weekday);
      if (stated || !namesOpenDays || !(hasColumn[weekday] || listsWholeWeek)) {
        const parts = [generalParts[place], dayParts[weekday][place]];
        return parts.reduce((open, periods) => withoutBreaks(open, periods, weekday), stated ?? [ALL_DAY]);
      }
      if (hasColumn[weekday]) table.context.assumptions.add(table.context.sentences.emptyDayIsClosed);
      return [];
    });
  });
}

/** Subtracting a duration leaves noise such as 11.666666666666668, which must not close a window that just fits. */
const tidy = (hours: number): number => Math.round(hours * 3.6e9) / 3.6e9;

/** What a rule takes away that turns the start times `before` into those `after`. */
export function lostDays(
  before: StartTimes,
  after: StartTimes,
  dayEnd: number,
): Pick<CustomerOrigin, "days" | "windows"> {
  const lost = before.map((spans, index) => (after[index].length ? [] : spans));
  const days = lost.flatMap((spans, index) => (spans.length ? index + 1 : []));
  return { days, windows: windowsOf(lost, dayEnd) ?? [{ from: 0, to: dayEnd }] };
}

export function readStartTimes(
  table: Table,
  durations: (number | undefined)[],
  calendar: Calendar,
  dayEnd: number,
): { times: StartTimes; origins: CustomerOrigin[] }[] {
  const openingHours = readOpeningHours(table);
  const openSpans = readSpans(table, "opens", "closes");
  const startSpans = readSpans(table, "earliest", "latest");
  const windows = table.read("windows", hours("windows"));
  const windowParts = readPeriods(table, ["windows"], "windows");
  const [visitDays, closedDays] = (["visitDays", "closedOn"] as const).map((field) =>
    table.read(field, days(calendar.firstDate)).map((value) => value && calendar.daysIn(value.items)),
  );
  return table.map((place) => {
    const open = openingHours[place].map((spans) => intersect(spans, openSpans[place]));
    const fitting = open.map((spans) =>
      spans.map(({ from, to }) => ({ from, to: tidy(to - (durations[place] ?? 0)) })),
    );
    const week = fitting.map((spans, weekday) =>
      intersect(
        intersect(spans, startSpans[place]),
        joined(windows[place]?.[weekday], windowParts[place], weekday) ?? [ALL_DAY],
      ),
    );
    const isTooBrief = fitting.map((spans) => spans.length > 0 && spans.every(({ from, to }) => to < from));
    const briefDays = calendar.allDays.filter((day) => isTooBrief[weekdayOfDay(day) - 1]);
    const origins: CustomerOrigin[] = briefDays.length
      ? [{ rule: "openTooBriefly", days: briefDays, windows: [] }]
      : [];
    let times = calendar.allDays.map((day) => week[weekdayOfDay(day) - 1]);
    const exclude = (rule: "visitDays" | "closedOn", isExcluded: (day: number) => boolean): void => {
      const before = times;
      times = before.map((spans, index) => (isExcluded(index + 1) ? [] : spans));
      const lost = lostDays(before, times, dayEnd);
      if (lost.days.length) origins.push({ rule, ...lost });
    };
    const [only, closed] = [visitDays[place], closedDays[place]];
    if (only) exclude("visitDays", (day) => !only.includes(day));
    if (closed) exclude("closedOn", (day) => closed.includes(day));
    return { times, origins };
  });
}

/** One window for each span, with the days that have it. An open end closes at `dayEnd`. */
export function windowsOf(times: StartTimes, dayEnd: number): TimeWindow[] | undefined {
  const windows = new Map<string, Required<TimeWindow>>();
  times.forEach((spans, index) => {
    for (const { from, to } of spans) {
      const key = `${from} ${to}`;
      if (!windows.has(key)) windows.set(key, { from, to, days: [] });
      windows.get(key)!.days.push(index + 1);
    }
  });
  if (windows.get(`${ALL_DAY.from} ${ALL_DAY.to}`)?.days.length === times.length) return undefined;
  return [...windows.values()].map(({ from, to, days }) => ({
    from,
    to: Number.isFinite(to) ? to : Math.max(from, dayEnd),
    ...(days.length < times.length && { days }),
  }));
}
