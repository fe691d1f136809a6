// Where a plan could take one more visit: its tours and its free days, with the time that each leaves.
import type { IndexedProblem } from "../../model/indexed";
import { draftOf, type Tour } from "../../model/plan";
import type { Customer, HourLimit } from "../../model/problem";
import type { RepDay } from "../../model/rep-day";
import { originsOf, routeOf } from "../../model/route";
import { fixedVisitOn, hourLimitsOf, leastVisits, visitCount } from "../../model/rules";
import { timeMargins } from "../../model/timetable";
import type { RepDays } from "./rep-days";

interface RepLoad extends RepDays {
  tours: number;
  visits: number;
  /** What the plan leaves of each limit on hours. */
  hoursLeft: HourLimit[];
}

/** A tour that is not locked, or a free day as a tour without stops. Position 0 is its start, and the last its end. */
export interface Opening {
  load: RepLoad;
  repDay: RepDay;
  tour?: Tour;
  origin?: string;
  stops: Customer[];
  /** The most hours that the tour may take beside the rep's others, and how many more visits it may have. */
  longest: number;
  visitsLeft: number;
  /** By position. The end of a tour that stays over is its last stop once more. */
  places: number[];
  /** The place halfway along, and the hours to it from the base. */
  middle: number;
  middleFromBase: number;
  /** By position, as `timeMargins` gives them. */
  ready: number[];
  due: number[];
  /** By position: driving, visit lengths and earnings summed from the start up to and including it. */
  driven: number[];
  served: number[];
  earned: number[];
  /** By stop: the plan cannot do without it, or the rep sleeps there. */
  isPinned: boolean[];
}

/** `days` are those of all the customer's visits. */
function isNeeded(customer: Customer, days: number[], day: number): boolean {
  const isAtQuota = customer.quotas?.some(
    (quota) => quota.days.includes(day) && days.filter((each) => quota.days.includes(each)).length <= (quota.min ?? 0),
  );
  return !!(customer.meeting || days.length <= leastVisits(customer) || fixedVisitOn(customer, day) || isAtQuota);
}

function sums(figures: number[]): number[] {
  let sum = 0;
  return [0, ...figures.map((figure) => (sum += figure))];
}

function openingOf(
  indexed: IndexedProblem,
  visitDays: Map<string, number[]>,
  day: number,
  where: Pick<Opening, "load" | "tour" | "origin">,
): Opening {
  const { load, tour, origin } = where;
  const route = routeOf(indexed, tour ? draftOf(tour) : { rep: load.rep.id, day, stops: [] }, origin)!;
  const { repDay, visits } = route;
  const stops = visits.map(({ customer }) => customer);
  const places = [route.start, ...visits.map(({ place }) => place)];
  places.push(tour?.staysOver ? places[stops.length] : repDay.end);
  // On a free day no one drives, even if it would end elsewhere than it starts.
  const driveHome = tour ? route.driveHome : 0;
  const calls = visits.map(({ customer, drive }) => ({
    drive,
    windows: repDay.visitWindows(customer),
    duration: customer.duration,
  }));
  const ownHours = tour ? repDay.hoursOf(tour) : 0;
  const hoursLeft = load.hoursLeft.filter(({ days }) => days.includes(day)).map(({ max }) => max + ownHours);
  const middle = places[places.length >> 1];
  const { ready, due } = timeMargins(repDay, calls, driveHome);
  // No spread: objects of one shape make the search among thousands of openings several times quicker.
  return {
    load,
    tour,
    origin,
    repDay,
    stops,
    longest: Math.min(repDay.longestTour, ...hoursLeft),
    visitsLeft: Math.min(repDay.maxVisits - visitCount(stops), (load.rep.maxVisits ?? Infinity) - load.visits),
    places,
    middle,
    middleFromBase: indexed.hours(load.place, middle),
    ready,
    due,
    driven: sums([...calls.map(({ drive }) => drive), driveHome]),
    served: sums([...stops.map(({ duration }) => duration), 0]),
    earned: sums([...stops.map((customer) => repDay.earns(customer)), 0]),
    isPinned: stops.map(
      (customer, k) =>
        isNeeded(customer, visitDays.get(customer.id) ?? [], day) || (!!tour?.staysOver && k === stops.length - 1),
    ),
  };
}

/** The days of each visited customer's visits. */
export function visitDaysOf(tours: Tour[]): Map<string, number[]> {
  const days = new Map<string, number[]>();
  for (const { day, stops } of tours)
    for (const { customer } of stops) days.set(customer, [...(days.get(customer) ?? []), day]);
  return days;
}

function loadOf(indexed: IndexedProblem, days: RepDays, tours: Tour[]): RepLoad {
  const stops = tours.flatMap((tour) => tour.stops.flatMap((s) => indexed.customers.get(s.customer)?.customer ?? []));
  const hoursLeft = hourLimitsOf(indexed.problem, days.rep).map((limit) => ({
    days: limit.days,
    max: tours
      .filter(({ day }) => limit.days.includes(day))
      .reduce((left, tour) => left - indexed.repDay(days.place, tour.day).hoursOf(tour), limit.max),
  }));
  const { rep, place, working, open } = days;
  return { rep, place, working, open, tours: tours.length, visits: visitCount(stops), hoursLeft };
}

export function openingsOf(indexed: IndexedProblem, reps: RepDays[], tours: Tour[]): Opening[] {
  const visitDays = visitDaysOf(tours);
  const origins = originsOf(tours.map(draftOf));
  const located = tours.map((tour, index) => ({ tour, origin: origins[index] }));
  return reps.flatMap((days) => {
    const own = located.filter(({ tour }) => tour.rep === days.rep.id);
    const load = loadOf(
      indexed,
      days,
      own.map(({ tour }) => tour),
    );
    return days.open.flatMap((day) => {
      const taken = own.find(({ tour }) => tour.day === day);
      const mayStart = own.length < (days.rep.maxTours ?? Infinity);
      return taken || mayStart ? openingOf(indexed, visitDays, day, { load, ...taken }) : [];
    });
  });
}
