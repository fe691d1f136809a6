// Whether a rep could make a visit with nothing else to do. Given lower limits on the drives, an obstacle is a proof:
// waiting is allowed, so whatever works with longer drives works with shorter ones too.
import type { IndexedProblem } from "../../model/indexed";
import { SLACK, type TimeWindow } from "../../model/problem";
import { driveTo, type RepDay } from "../../model/rep-day";
import { hourLimitsOf } from "../../model/rules";
import { tidy } from "../../model/schedule";
import { earliestStart, shortestTimetable, timeMargins, type Call } from "../../model/timetable";
import type { Obstacle } from "../reasons";
import type { Ways } from "./least-hours";
import type { RepDays } from "./rep-days";
import type { Target } from "./target";

/** A later obstacle is nearer to a visit, so it is the one to tell. */
const STAGES: Obstacle["reason"][] = [
  "noRepWorks",
  "closed",
  "noRoad",
  "tooLate",
  "busy",
  "homeTooLate",
  "dayTooLong",
  "tooFarForNights",
  "needsNight",
  "noRoomForBreak",
  "outOfReach",
  "daysLocked",
];

function excessOf(obstacle: Obstacle): number {
  if ("arrival" in obstacle) return obstacle.arrival - obstacle.latest;
  return "hours" in obstacle ? obstacle.hours - obstacle.limit : 0;
}

function nearer(a: Obstacle, b: Obstacle): Obstacle {
  const order = STAGES.indexOf(b.reason) - STAGES.indexOf(a.reason) || excessOf(a) - excessOf(b);
  return order > 0 ? b : a;
}

/** The hours of the shortest such tour; Infinity if it breaks a rule of the day. */
function tourHours(repDay: RepDay, calls: Call[], driveHome: number): number {
  const times = shortestTimetable(repDay, calls, driveHome);
  const hours = times ? repDay.hoursOf(times) : Infinity;
  return hours <= repDay.longestTour + SLACK ? hours : Infinity;
}

/** Why a visit finds no start: the rep comes too late, or busy time takes what is left of the windows. */
function withoutStart(repDay: RepDay, windows: TimeWindow[], { drive, duration }: Call, back: number): Obstacle {
  const rep = repDay.rep.id;
  const arrival = Math.max(repDay.from, repDay.clock.firstTime(repDay.frame.from + drive));
  const start = earliestStart(windows, arrival);
  if (start === Infinity)
    return { reason: "tooLate", rep, arrival: tidy(arrival), latest: Math.max(...windows.map(({ to }) => to)) };
  const home = start + duration + back;
  if (home > repDay.to + SLACK) return { reason: "homeTooLate", rep, arrival: tidy(home), latest: repDay.to };
  return { reason: "busy", rep };
}

function dayObstacle(
  repDay: RepDay,
  windows: TimeWindow[],
  duration: number,
  out: number,
  back: number,
): Obstacle | undefined {
  const { clock, frame } = repDay;
  const rep = repDay.rep.id;
  if (!repDay.works || repDay.maxVisits === 0) return { reason: "noRepWorks" };
  if (windows.length === 0) return { reason: "closed" };
  if (out + back === Infinity) return { reason: "noRoad" };
  const call = { drive: out, windows: clock.starts(windows, duration), duration };
  const home = timeMargins(repDay, [call], back).ready[1] + back;
  if (home === Infinity) return withoutStart(repDay, windows, call, back);
  if (home > frame.to + SLACK)
    return { reason: "homeTooLate", rep, arrival: tidy(clock.firstTime(home)), latest: repDay.to };
  const [hours, limit] = [out + duration + back, repDay.longestTour];
  if (hours > limit + SLACK) return { reason: "dayTooLong", rep, hours: tidy(hours), limit };
  return frame.break && tourHours(repDay, [call], back) === Infinity ? { reason: "noRoomForBreak", rep } : undefined;
}

function reachObstacle(indexed: IndexedProblem, repDay: RepDay, { customer, place }: Target): Obstacle | undefined {
  const hours = indexed.hours(repDay.base, place);
  if (repDay.reaches(customer, hours)) return undefined;
  if (hours === Infinity) return { reason: "noRoad" };
  return {
    reason: "outOfReach",
    rep: repDay.rep.id,
    hours: tidy(driveTo(customer, hours)),
    limit: repDay.maxReachHours,
  };
}

/** For the drive straight there and back on one day, if the customer had these windows. */
export function directObstacle(
  indexed: IndexedProblem,
  repDay: RepDay,
  target: Target,
  windows: TimeWindow[],
): Obstacle | undefined {
  const [out, back] = [indexed.hours(repDay.start, target.place), indexed.hours(target.place, repDay.end)];
  return dayObstacle(repDay, windows, target.customer.duration, out, back) ?? reachObstacle(indexed, repDay, target);
}

/** How many of the days next to `day`, in that direction, the rep works without a gap. */
function daysInARow(days: number[], day: number, direction: 1 | -1): number {
  let count = 0;
  while (days.includes(day + direction * (count + 1))) count++;
  return count;
}

/** With nights, each day before and after the visit can cover at most a full day of the way. */
function tripObstacle(
  indexed: IndexedProblem,
  { rep, place }: RepDays,
  days: number[],
  day: number,
  target: Target,
  ways: Ways,
): Obstacle | undefined {
  const on = (offset: number): RepDay => indexed.repDay(place, day + offset);
  const blocked = (out: number, back: number): Obstacle | undefined =>
    dayObstacle(on(0), target.windows[day - 1], target.customer.duration, out, back);
  const inOneDay = blocked(ways.out(on(0), target.place), ways.back(on(0), target.place));
  const nights = Math.min(rep.overnight?.maxNights ?? 0, (rep.maxTours ?? Infinity) - 1);
  if (!inOneDay || nights <= 0 || inOneDay.reason === "closed" || inOneDay.reason === "noRepWorks") return inOneDay;

  // What is left of the way for the day of the visit, by the number of days on that side of it.
  const waysLeft = (way: Ways["out"], direction: 1 | -1): number[] => {
    let covered = 0;
    return Array.from({ length: Math.min(nights, daysInARow(days, day, direction)) + 1 }, (_, count) => {
      if (count > 0) covered += on(direction * count).longestTour;
      return Math.max(0, way(on(direction * count), target.place) - covered);
    });
  };
  const [outs, backs] = [waysLeft(ways.out, -1), waysLeft(ways.back, 1)];
  const trips = outs.map((out, before) => [out, Math.min(...backs.slice(0, nights - before + 1))]);
  if (outs.length + backs.length === 2 || trips.every(([out, back]) => out + back === Infinity)) return inOneDay;
  if (trips.some(([out, back]) => !blocked(out, back))) return undefined;
  return blocked(0, 0) ?? { reason: "tooFarForNights", rep: rep.id };
}

/** Whether the rep can drive there, make the visit, stay the night, and drive home on the next day. */
export function fitsWithOneNight(indexed: IndexedProblem, { rep, place, open }: RepDays, target: Target): boolean {
  if ((rep.maxTours ?? Infinity) < 2) return false;
  return open.some((day) => {
    if (!open.includes(day + 1)) return false;
    const [first, second] = [indexed.repDay(place, day), indexed.repDay(place, day + 1)];
    const [out, back] = [indexed.hours(first.start, target.place), indexed.hours(target.place, second.end)];
    const [windows, { duration }] = [target.windows[day - 1], target.customer];
    if (dayObstacle(first, windows, duration, out, 0) ?? reachObstacle(indexed, first, target)) return false;
    const call = { drive: out, windows: first.clock.starts(windows, duration), duration };
    // Each day has room for its break, whether or not it comes to that.
    const there = Math.max(tourHours(first, [call], 0), out + duration + (first.break?.duration ?? 0));
    const home = Math.max(tourHours(second, [], back), back + (second.break?.duration ?? 0));
    const hoursOn = (days: number[]): number => (days.includes(day) ? there : 0) + (days.includes(day + 1) ? home : 0);
    const limits = hourLimitsOf(indexed.problem, rep);
    return there + home < Infinity && limits.every(({ days, max }) => hoursOn(days) <= max + SLACK);
  });
}

/** Undefined if nothing is in the rep's way. `withNights` false asks about day tours only. */
export function repObstacle(
  indexed: IndexedProblem,
  days: RepDays,
  target: Target,
  ways: Ways,
  withNights: boolean,
): Obstacle | undefined {
  const { rep, place, working, open } = days;
  let nearest: Obstacle = { reason: "noRepWorks" };
  const areAlike = !rep.onDays && !rep.hourLimits && !(withNights && rep.overnight);
  let blocked: TimeWindow[] | undefined;
  for (const day of working) {
    if (areAlike && target.windows[day - 1] === blocked) continue;
    const obstacle = tripObstacle(indexed, days, withNights ? working : [], day, target, ways);
    if (obstacle) [nearest, blocked] = [nearer(nearest, obstacle), target.windows[day - 1]];
    else {
      const tooFar = reachObstacle(indexed, indexed.repDay(place, day), target);
      if (tooFar || open.includes(day)) return tooFar;
      nearest = { reason: "daysLocked", rep: rep.id };
    }
  }
  return nearest;
}

/** The obstacle of the rep who comes closest, or else the first rep who has none. */
export function commonObstacle(
  reps: RepDays[],
  obstacleOf: (rep: RepDays) => Obstacle | undefined,
): Obstacle | RepDays {
  let nearest: Obstacle = { reason: "noRepWorks" };
  for (const rep of reps) {
    const obstacle = obstacleOf(rep);
    if (!obstacle) return rep;
    nearest = nearer(nearest, obstacle);
  }
  return nearest;
}
