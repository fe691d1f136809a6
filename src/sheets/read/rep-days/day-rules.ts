// Workdays as the problem states them: rules by day, places, and a fixed visit for each meeting.
import type { BreakRule, Customer, DayRules, Place, Problem, Rep, Span } from "../../../model/problem";
import { travelHours, type TravelHours } from "../../../model/travel";
import { WorkClock } from "../../../model/work-clock";
import { compact } from "../compact";
import type { Context } from "../context";
import { loosely } from "../place-finder";
import { addressText, placeOf } from "../places/places";
import type { ReadRep } from "./reps";
import { isoDate, parseDate } from "../values/date";
import { subtract, union } from "../values/spans";
import { clockText } from "../values/time";
import type { Site } from "./sites";
import type { Meeting, Workday } from "./workdays";

/** A meeting, or a place where days start or end. Each is one more place of the problem. */
export interface FurtherStop {
  site: Site;
  /** The rep's row. */
  rep: number;
  day: number;
  meeting?: Meeting;
}

const otherThanBase = (site: Site | undefined, base: number): Site | undefined =>
  site?.index === base ? undefined : site;

function stopsOf({ index, workdays }: ReadRep): FurtherStop[] {
  return workdays.flatMap(({ day, start, end, meetings }) => [
    ...meetings.map((meeting) => ({ site: meeting.site, rep: index, day, meeting })),
    ...[start, end].flatMap((site) => (otherThanBase(site, index) ? { site: site!, rep: index, day } : [])),
  ]);
}

/** `all` has every use, and `placed` the places in the problem's order: the meetings, and each other site once. */
export function furtherStops(reps: ReadRep[]): Record<"all" | "placed", FurtherStop[]> {
  const all = reps.flatMap(stopsOf);
  const ends = new Map(all.flatMap((stop) => (stop.meeting ? [] : [[stop.site.index, stop] as const])));
  return { all, placed: [...all.filter(({ meeting }) => meeting), ...ends.values()] };
}

/** A split shift's gap serves as the break. Where entries leave no room for it, it follows them. */
function breakOn({ gaps, busy, meetings, to: dayEnd }: Workday, rule: BreakRule): BreakRule | null | undefined {
  const fitsIn = ({ from, to }: Span): boolean => Math.max(from, rule.from) <= Math.min(to - rule.duration, rule.to);
  if (gaps.some(fitsIn)) return null;
  const free = union([...busy, ...meetings]).reduce((left, span) => subtract(left, span), [{ from: 0, to: Infinity }]);
  if (free.some(fitsIn)) return undefined;
  const { from } = free.find((span) => span.from > rule.from && span.to - span.from >= rule.duration)!;
  return from < dayEnd ? { ...rule, from, to: from + rule.to - rule.from } : undefined;
}

/** The drives to the first meeting and from the last are made, even outside the usual hours. */
function hoursAround({ from, to, busy, meetings }: Workday, there: number, back: number): Span {
  const clock = new WorkClock(busy, { from, to });
  const [first, last] = [meetings[0].from, meetings.at(-1)!.to];
  const leaves = Number.isFinite(there) ? clock.lastTime(clock.at(first) - there) : from;
  const returns = Number.isFinite(back) ? clock.firstTime(clock.at(last) + back) : to;
  return {
    from: leaves < from ? Math.max(0, Math.floor(leaves * 60) / 60) : from,
    to: returns > to ? Math.ceil(returns * 60) / 60 : to,
  };
}

function grouped(rules: [day: number, rules: Omit<DayRules, "days">][]): DayRules[] | undefined {
  const groups = new Map<string, DayRules>();
  for (const [day, own] of rules.filter(([, each]) => Object.keys(each).length > 0)) {
    const key = JSON.stringify(own);
    if (!groups.has(key)) groups.set(key, { days: [], ...own });
    groups.get(key)!.days.push(day);
  }
  return groups.size > 0 ? [...groups.values()] : undefined;
}

function meetingCustomers(stops: FurtherStop[], reps: ReadRep[], customers: Customer[], weekOf?: string): Customer[] {
  const taken = new Set(customers.flatMap(({ id, name }) => [id, name ?? id].map(loosely)));
  return stops.flatMap(({ meeting, site, day, rep: index }) => {
    if (!meeting) return [];
    const rep = reps.find((each) => each.index === index)!.rep.id;
    // Without spaces of its own, so that it can stand in a formula's list of stops.
    let id = `${weekOf ? isoDate(parseDate(weekOf)! + day - 1) : day}/${clockText(meeting.from)}/${rep}`;
    while (taken.has(loosely(id))) id += "+";
    taken.add(loosely(id));
    const terms = { reps: [rep], fixedVisits: [{ day, rep, start: meeting.from }], meeting: true };
    const name = meeting.entry.title || site.row.name || site.row.id;
    return { ...placeOf(site.row), id, name, profit: 0, duration: meeting.to - meeting.from, ...terms };
  });
}

/** By the ids of the meetings in what `withDayRules` gave for these reps: the name and address of their places. */
export function venuesOf({ customers }: Problem, reps: ReadRep[]): Map<string, string> {
  const rows = furtherStops(reps).placed.flatMap(({ site, meeting }) => (meeting ? site.row : []));
  const venue = ({ id, name = id, address = {} }: Site["row"]): string =>
    [...new Set([name, addressText(address)])].filter(Boolean).join(", ");
  return new Map(customers.filter(({ meeting }) => meeting).map(({ id }, index) => [id, venue(rows[index])]));
}

/** The travel of `problem` has the further stops already. */
export function withDayRules(problem: Problem, reps: ReadRep[], weekOf: string | undefined, context: Context): Problem {
  const { placed } = furtherStops(reps);
  const places = placed.flatMap(({ site, meeting }): Place[] =>
    meeting ? [] : [{ ...placeOf(site.row), id: site.label, name: site.row.name ?? site.row.id }],
  );
  const whole = {
    ...problem,
    customers: [...problem.customers, ...meetingCustomers(placed, reps, problem.customers, weekOf)],
    ...(places.length > 0 && { places }),
  };
  const first = problem.reps.length + problem.customers.length;
  const positions = new Map(placed.map(({ site, meeting }, k) => [meeting ?? site.index, first + k]));
  let hours: TravelHours | undefined;

  function withRules({ rep, index, workdays }: ReadRep, base: number): Rep {
    const rules = workdays.map((workday): [number, Omit<DayRules, "days">] => {
      const { day, busy, meetings } = workday;
      const [start, end] = [workday.start, workday.end].map((site) => otherThanBase(site, index));
      let span: Span = workday;
      if (meetings.length > 0) {
        hours ??= travelHours(whole);
        const there = hours(start ? positions.get(start.index)! : base, positions.get(meetings[0])!);
        const back = hours(positions.get(meetings.at(-1)!)!, end ? positions.get(end.index)! : base);
        span = hoursAround(workday, there, back);
        if (span.from < workday.from || span.to > workday.to) {
          const { name } = meetings[span.from < workday.from ? 0 : meetings.length - 1].entry;
          const [from, to] = [span.from, span.to].map(clockText);
          context.assumptions.add(context.sentences.longerForMeeting(rep.name ?? rep.id, name, from, to));
        }
      }
      const own = compact({
        from: span.from === rep.from ? undefined : span.from,
        to: span.to === rep.to ? undefined : span.to,
        break: rep.break && breakOn(workday, rep.break),
        start: start?.label,
        end: end?.label,
        busy: busy.length > 0 ? busy : undefined,
      });
      return [day, own];
    });
    return compact({ ...rep, onDays: grouped(rules) });
  }

  return { ...whole, reps: reps.map(withRules) };
}
