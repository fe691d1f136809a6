// The rules that concern one tour alone, held against the times that it states.
import type { Fault } from "./faults";
import type { IndexedProblem } from "./indexed";
import { draftOf, OPTIMALITY_TOLERANCE, type Tour } from "./plan";
import { SLACK } from "./problem";
import { driveTo, type RepDay } from "./rep-day";
import { drivable, routeOf, type Route } from "./route";
import { isInside, mayBeVisitedBy, startWindows, visitCount } from "./rules";

/** The time between two visits, or between one and an end of the day. */
interface Leg {
  from: number;
  to: number;
  drive: number;
}

function legsOf(tour: Tour, { visits, driveHome }: Route): Leg[] {
  const ends = [tour.depart, ...tour.stops.map((stop, index) => stop.start + visits[index].customer.duration)];
  return ends.map((from, index) => ({
    from,
    to: tour.stops[index]?.start ?? tour.return,
    drive: drivable(visits[index]?.drive ?? driveHome),
  }));
}

function keepsBreak(repDay: RepDay, tour: Tour, legs: Leg[]): boolean {
  const { break: rule, clock } = repDay;
  if (!rule || tour.depart >= rule.from - SLACK || tour.return <= rule.to + SLACK) return true;
  const start = tour.break;
  if (start === undefined || !isInside(start, rule)) return false;
  if (clock.hoursBetween(start, start + rule.duration) < rule.duration - SLACK) return false;
  return legs.some(
    ({ from, to, drive }) =>
      isInside(start, { from, to: to - rule.duration }) && drive + rule.duration <= clock.hoursBetween(from, to) + SLACK,
  );
}

function* stopFaults(tour: Tour, { rep, repDay, visits }: Route, origin: string | undefined): Generator<Fault> {
  for (const [index, { customer, drive, fromBase }] of visits.entries()) {
    const where = { rep: rep.id, day: tour.day };
    const at = { ...where, customer: customer.id };
    if (!mayBeVisitedBy(customer, rep)) yield { code: "notThisReps", ...at };
    if (!repDay.reaches(customer, fromBase))
      yield { code: "outOfReach", ...at, hours: driveTo(customer, fromBase), limit: repDay.maxReachHours };
    const from = visits[index - 1]?.customer.id ?? origin;
    if (!Number.isFinite(drive)) yield { code: "noRoad", ...where, from, to: customer.id };

    const { start } = tour.stops[index];
    const busy = repDay.busyDuring(start, start + customer.duration);
    if (busy) yield { code: "busy", ...at, busy };
    const windows = startWindows(customer, tour.day);
    if (windows.some((window) => isInside(start, window))) continue;
    const latest = Math.max(...windows.map((window) => window.to));
    if (windows.length === 0) yield { code: "closed", ...at };
    else yield start > latest ? { code: "tooLate", ...at, arrival: start, latest } : { code: "wrongTimes", ...where };
  }
}

function* tourFaults(indexed: IndexedProblem, tour: Tour, route: Route, origin: string | undefined): Generator<Fault> {
  const { rep, repDay, value } = route;
  const { day } = tour;
  const where = { rep: rep.id, day };
  if (!Number.isInteger(day) || day < 1 || day > indexed.problem.days) yield { code: "noSuchDay", ...where };
  else if (!repDay.works) yield { code: "dayOff", ...where };
  if (tour.stops.length === 0 && (origin === undefined || tour.staysOver)) yield { code: "emptyTour", ...where };
  const count = visitCount(route.visits.map(({ customer }) => customer));
  if (count > repDay.maxVisits) yield { code: "tooManyDailyVisits", ...where, count, limit: repDay.maxVisits };
  yield* stopFaults(tour, route, origin);
  if (!Number.isFinite(route.driveHome)) yield { code: "noRoad", ...where, from: tour.stops.at(-1)?.customer ?? origin };
  if (tour.return > repDay.to + SLACK) yield { code: "homeTooLate", ...where, arrival: tour.return, latest: repDay.to };
  const [hours, limit] = [repDay.hoursOf(tour), repDay.maxHours];
  if (hours > limit + SLACK) yield { code: "dayTooLong", ...where, hours, limit };

  const legs = legsOf(tour, route);
  if (!keepsBreak(repDay, tour, legs)) yield { code: "noBreak", ...where };
  // Written so that a time that is not a number fails.
  const isDrivable = tour.depart >= repDay.from - SLACK && legs.every(({ from, to, drive }) => from + drive <= to + SLACK);
  if (!isDrivable) yield { code: "wrongTimes", ...where };
  else
    for (const { from, to, drive } of legs) {
      if (drive <= repDay.clock.hoursBetween(from, to) + SLACK) continue;
      const busy = repDay.busy.find((span) => from < span.to && to > span.from);
      yield busy ? { code: "busy", ...where, busy } : { code: "wrongTimes", ...where };
    }
  if (!(Math.abs(tour.value - value) <= OPTIMALITY_TOLERANCE / 10))
    yield { code: "wrongValue", ...where, stated: tour.value, value };
}

/** Faults in the order in which the rep would meet them. `origin` is the customer where the rep spent the night. */
export function checkTour(indexed: IndexedProblem, tour: Tour, origin?: string): Fault[] {
  const where = { rep: tour.rep, day: tour.day };
  const route = routeOf(indexed, draftOf(tour), origin);
  if (!route) return [{ code: "unknownRep", ...where }];
  const unknown = tour.stops.filter((stop) => !indexed.customers.has(stop.customer));
  if (unknown.length) return unknown.map(({ customer }) => ({ code: "unknownCustomer", ...where, customer }));
  return [...tourFaults(indexed, tour, route, origin)];
}
