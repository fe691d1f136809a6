// Whether a rep could make a visit with nothing else to do. Given lower limits on the drives, an obstacle is a proof:
// waiting is allowed, so whatever works with longer drives works with shorter ones too.
import type { IndexedProblem } from "../../model/indexed";
import { SLACK, type Customer, type Rep, type TimeWindow } from "../../model/problem";
import { RepDay } from "../../model/rep-day";
import { allDays, startWindows } from "../../model/rules";
import { tidy } from "../../model/schedule";
import { shortestTimetable } from "../../model/timetable";
import type { RoundTrip } from "./least-hours";
import type { Obstacle } from "../reasons";
import { longestDay, type RepDays } from "./rep-days";

/** A customer, with the start windows of each day from day 1. */
export interface Target {
  customer: Customer;
  place: number;
  windows: TimeWindow[][];
}

export function targetOf({ problem }: IndexedProblem, customer: Customer, place: number): Target {
  return { customer, place, windows: allDays(problem).map((day) => startWindows(customer, day)) };
}

/** A later obstacle is nearer to a visit, so it is the one to tell. */
const STAGES: Obstacle["reason"][] = [
  "noRepWorks",
  "closed",
  "noRoad",
  "tooLate",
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

function dayObstacle(
  rep: Rep,
  windows: TimeWindow[],
  duration: number,
  out: number,
  back: number,
): Obstacle | undefined {
  if (windows.length === 0) return { reason: "closed" };
  if (out + back === Infinity) return { reason: "noRoad" };
  const arrival = rep.from + out;
  let [start, latest] = [Infinity, -Infinity];
  for (const { from, to } of windows) {
    latest = Math.max(latest, to);
    if (arrival <= to + SLACK) start = Math.min(start, Math.max(arrival, from));
  }
  if (start === Infinity) return { reason: "tooLate", rep: rep.id, arrival: tidy(arrival), latest };
  const home = start + duration + back;
  if (home > rep.to + SLACK) return { reason: "homeTooLate", rep: rep.id, arrival: tidy(home), latest: rep.to };
  const [hours, limit] = [out + duration + back, longestDay(rep)];
  if (hours > limit + SLACK) return { reason: "dayTooLong", rep: rep.id, hours: tidy(hours), limit };
  if (!rep.break) return undefined;
  const repDay = new RepDay({ costPerHour: 0, reps: [], customers: [] }, rep, 0, 0);
  const times = shortestTimetable(
    repDay,
    [{ drive: out, windows: repDay.clock.starts(windows, duration), duration }],
    back,
  );
  return times && times.return - times.depart <= limit + SLACK ? undefined : { reason: "noRoomForBreak", rep: rep.id };
}

/** How many of the days next to `day`, in that direction, the rep works without a gap. */
function daysInARow(days: number[], day: number, direction: 1 | -1): number {
  let count = 0;
  while (days.includes(day + direction * (count + 1))) count++;
  return count;
}

/** With nights, each day before and after the visit can cover at most a full day of the way. */
function tripObstacle(
  rep: Rep,
  days: number[],
  day: number,
  target: Target,
  out: number,
  back: number,
): Obstacle | undefined {
  const blocked = (before: number, after: number): Obstacle | undefined => {
    const [outLeft, backLeft] = [out - before * longestDay(rep), back - after * longestDay(rep)];
    return dayObstacle(
      rep,
      target.windows[day - 1],
      target.customer.duration,
      Math.max(0, outLeft),
      Math.max(0, backLeft),
    );
  };
  const inOneDay = blocked(0, 0);
  const nights = Math.min(rep.overnight?.maxNights ?? 0, (rep.maxTours ?? Infinity) - 1);
  if (!inOneDay || nights <= 0 || !("rep" in inOneDay)) return inOneDay;
  const [mostBefore, mostAfter] = [daysInARow(days, day, -1), daysInARow(days, day, 1)];
  if (mostBefore + mostAfter === 0) return inOneDay;
  for (let before = 0; before <= Math.min(nights, mostBefore); before++) {
    if (!blocked(before, Math.min(nights - before, mostAfter))) return undefined;
  }
  const onTheSpot = dayObstacle(rep, target.windows[day - 1], target.customer.duration, 0, 0);
  return onTheSpot ?? { reason: "tooFarForNights", rep: rep.id };
}

/** Whether the rep can drive there, make the visit, stay the night, and drive home on the next day. */
export function fitsWithOneNight(indexed: IndexedProblem, { rep, place, open }: RepDays, target: Target): boolean {
  const [out, back] = [indexed.hours(place, target.place), indexed.hours(target.place, place)];
  const { duration } = target.customer;
  const { maxTours = Infinity, maxReachHours = Infinity, maxTotalHours = Infinity } = rep;
  const mostHours = out + duration + back + 2 * (rep.break?.duration ?? 0);
  if (maxTours < 2 || out > maxReachHours + SLACK || mostHours > maxTotalHours + SLACK) return false;
  if (dayObstacle(rep, [{ from: -Infinity, to: Infinity }], 0, 0, back)) return false;
  return open.some((day) => open.includes(day + 1) && !dayObstacle(rep, target.windows[day - 1], duration, out, 0));
}

/** Undefined if nothing is in the rep's way. `withNights` false asks about day tours only. */
export function repObstacle(
  indexed: IndexedProblem,
  { rep, place, working, open }: RepDays,
  target: Target,
  trip: RoundTrip,
  withNights: boolean,
): Obstacle | undefined {
  let nearest: Obstacle = { reason: "noRepWorks" };
  if (working.length === 0) return nearest;
  if (working.every((day) => target.windows[day - 1].length === 0)) return { reason: "closed" };
  const { out, back } = trip(place, target.place);
  for (const day of working) {
    const obstacle = tripObstacle(rep, withNights ? working : [], day, target, out, back);
    if (obstacle) nearest = nearer(nearest, obstacle);
    else {
      const [hours, limit] = [indexed.hours(place, target.place), rep.maxReachHours ?? Infinity];
      if (hours > limit + SLACK) {
        return hours === Infinity
          ? { reason: "noRoad" }
          : { reason: "outOfReach", rep: rep.id, hours: tidy(hours), limit };
      }
      if (open.includes(day)) return undefined;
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
