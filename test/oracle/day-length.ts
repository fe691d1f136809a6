// The length of a day with a given order of visits, found by playing it through from every departure that can be best.
import type { BreakRule } from "../../src/model/problem";
import { backFrom, clearOf, driveFrom, EPSILON, firstStart, freeHours, type Busy, type Interval } from "./clock";

export interface Hours {
  from: number;
  to: number;
  break?: BreakRule | null;
  busy?: Busy;
}

export interface Call {
  /** The drive that leads here. */
  drive: number;
  /** When the visit may start. */
  open: Interval[];
  duration: number;
}

/** A day in which the starts of the visits and of the break already keep clear of busy times. */
interface Day extends Hours {
  busy: Busy;
  calls: Call[];
  lastDrive: number;
  breakStarts: Interval[];
}

/** The arrival when the break is taken on this drive, or while waiting after it. */
function arrivalWithBreak({ break: rule, busy, breakStarts }: Day, clock: number, drive: number): number {
  const begin = firstStart(breakStarts, clock);
  if (begin === Infinity) return Infinity;
  const driveLeft = Math.max(0, drive - freeHours(busy, clock, begin));
  return driveFrom(busy, begin + rule!.duration, driveLeft);
}

/** The earliest end of a day that starts at `depart`; Infinity if it cannot keep the rules. */
function endOfDay(day: Day, depart: number): number {
  let unrested = depart;
  let rested = Infinity;
  const restedAfter = (drive: number) =>
    Math.min(driveFrom(day.busy, rested, drive), arrivalWithBreak(day, unrested, drive));
  for (const { drive, open, duration } of day.calls) {
    rested = firstStart(open, restedAfter(drive)) + duration;
    unrested = firstStart(open, driveFrom(day.busy, unrested, drive)) + duration;
  }
  rested = restedAfter(day.lastDrive);
  unrested = driveFrom(day.busy, unrested, day.lastDrive);
  const owesBreak = day.break && depart < day.break.from - EPSILON && unrested > day.break.to + EPSILON;
  const end = owesBreak ? rested : Math.min(rested, unrested);
  return end <= day.to + EPSILON ? end : Infinity;
}

/**
 * Leaving later never lengthens the day until some deadline is missed. So a best departure meets a deadline on the dot
 * with no waiting before it, with or without the break on the way.
 */
function departures(day: Day): number[] {
  const times: number[] = [];
  let work = 0;
  const meet = (deadline: number) =>
    times.push(backFrom(day.busy, deadline, work), backFrom(day.busy, deadline, work + (day.break?.duration ?? 0)));
  const home: Call = { drive: day.lastDrive, open: [[0, day.to]], duration: 0 };
  for (const { drive, open, duration } of [...day.calls, home]) {
    for (const [, to] of day.breakStarts) meet(to);
    work += drive;
    for (const [, to] of open) meet(to);
    work += duration;
  }
  if (day.break) meet(day.break.to);
  return [...new Set([day.from, ...times.filter((time) => time > day.from && time <= day.to)])];
}

/** From leaving to returning, waiting and break included and busy time not; Infinity if no departure works. */
export function shortestDay({ from, to, break: rule, busy = [] }: Hours, calls: Call[], lastDrive: number): number {
  const day: Day = {
    from,
    to,
    break: rule,
    busy,
    calls: busy.length ? calls.map((call) => ({ ...call, open: clearOf(busy, call.open, call.duration) })) : calls,
    lastDrive,
    breakStarts: rule ? clearOf(busy, [[rule.from, rule.to]], rule.duration) : [],
  };
  let shortest = Infinity;
  for (const depart of departures(day)) shortest = Math.min(shortest, freeHours(busy, depart, endOfDay(day, depart)));
  return shortest;
}
