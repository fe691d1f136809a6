// One rep's days, from the working hours and the entries of the calendar.
import type { RepOrigin } from "../../../model/origins";
import type { Busy, Span } from "../../../model/problem";
import { weekdayOfDay } from "../calendar";
import type { DayEntry } from "../calendar-sheet/entries";
import { describeCell } from "../cells";
import { report, type Context } from "../context";
import { subtract, union } from "../values/spans";
import type { Ends } from "./ends";
import { outline, type Shift } from "./shifts";
import type { Site } from "./sites";

export interface Meeting extends Span {
  site: Site;
  entry: DayEntry;
}

export interface Workday extends Span, Ends {
  day: number;
  /** Between the periods of a split shift. */
  gaps: Span[];
  /** With the gaps. Both lists are in order, and nothing in them overlaps. */
  busy: Busy[];
  meetings: Meeting[];
}

export interface RepWeeks {
  workdays: Workday[];
  origins: RepOrigin[];
}

export const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;

const covers = (outer: Span, inner: Span): boolean => outer.from <= inner.from && outer.to >= inner.to;

const titlesOf = (entries: DayEntry[]): string => [...new Set(entries.flatMap(({ title }) => title ?? []))].join(", ");

function mergedMeetings(entries: DayEntry[], context: Context): Meeting[] {
  const meetings: Meeting[] = [];
  for (const entry of entries.toSorted((a, b) => a.from - b.from)) {
    const last = meetings.at(-1);
    if (!last || !overlaps(last, entry)) meetings.push({ from: entry.from, to: entry.to, site: entry.site!, entry });
    else if (last.site.index === entry.site!.index) {
      last.to = Math.max(last.to, entry.to);
      last.entry = { ...last.entry, title: titlesOf([last.entry, entry]) };
    } else if (!context.issues.some(({ code, cell }) => code === "twoMeetings" && cell === entry.cell)) {
      report(
        context,
        "error",
        context.say.twoMeetings(entry.name, last.entry.name, describeCell(last.entry.cell)),
        entry.cell,
      );
    }
  }
  return meetings;
}

/** Of two entries that say where a day starts, the one for fewer reps and days is the exception. */
function endOf(end: keyof Ends, entries: DayEntry[], context: Context): Site | undefined {
  const [first, ...rest] = entries.filter((entry) => entry[end]).sort((a, b) => a.breadth - b.breadth);
  const rival = rest.find((entry) => entry.breadth === first.breadth && entry[end]!.index !== first[end]!.index);
  if (rival && !context.issues.some(({ code, cell }) => code === "twoEnds" && cell === rival.cell)) {
    report(context, "error", context.say.twoEnds(rival.name, first.name, describeCell(first.cell)), rival.cell);
  }
  return first?.[end];
}

/** None if the entries leave nothing of the day. */
function workdayOf(
  day: number,
  periods: Span[],
  ends: Ends,
  entries: DayEntry[],
  context: Context,
): Workday | undefined {
  const hours = outline(periods);
  const gaps = periods.slice(1).map(({ from }, index) => ({ from: periods[index].to, to: from }));
  const timed = entries.filter((entry) => entry.takesTime && overlaps(entry, hours));
  const away = timed.filter(({ site }) => !site);
  // Whoever has the morning off misses the team's meeting. A call during a meeting does not cancel it.
  const isMissed = (meeting: DayEntry): boolean =>
    away.some((off) => (off.from <= hours.from || off.to >= hours.to) && covers(off, meeting) && !covers(meeting, off));
  const meetings = mergedMeetings(
    timed.filter((entry) => entry.site && !isMissed(entry)),
    context,
  );
  const inHours = away.map(({ from, to }) => ({ from: Math.max(from, hours.from), to: Math.min(to, hours.to) }));
  const spans = meetings.reduce((left, meeting) => subtract(left, meeting), union([...gaps, ...inHours]));
  if (meetings.length === 0 && spans.some((span) => covers(span, hours))) return undefined;
  const busy = spans.map((span) => {
    const name = titlesOf(away.filter((entry) => overlaps(entry, span)));
    return name ? { ...span, name } : span;
  });
  const [start, end] = (["start", "end"] as const).map((key) => endOf(key, entries, context) ?? ends[key]);
  return { day, ...hours, gaps, busy, meetings, start, end };
}

/** `days` are those on which the rep works if the calendar says nothing, and `entries` are the rep's own. */
export function repWeeks(days: number[], shift: Shift, ends: Ends, entries: DayEntry[], context: Context): RepWeeks {
  const weeks: RepWeeks = { workdays: [], origins: [] };
  for (const day of days) {
    const periods = shift.week[weekdayOfDay(day) - 1];
    const own = entries.filter((entry) => entry.days.includes(day));
    const workday = workdayOf(day, periods, ends, own, context);
    if (workday) {
      weeks.workdays.push(workday);
      continue;
    }
    const timed = own.filter((entry) => entry.takesTime && !entry.site && overlaps(entry, outline(periods)));
    const whole = timed.filter((entry) => covers(entry, outline(periods)));
    const holidays = whole.filter(({ isHoliday }) => isHoliday);
    const rule = holidays.length > 0 ? "holiday" : "away";
    const name = titlesOf([holidays, whole].find((causes) => causes.length > 0) ?? timed) || undefined;
    const same = weeks.origins.find((origin) => origin.rule === rule && origin.name === name);
    if (same) same.days.push(day);
    else weeks.origins.push({ rule, days: [day], ...(name && { name }) });
  }
  return weeks;
}
